//! Pairs each directive with its arguments, and finds every mistake that can be found without
//! knowing types.

use printk_format::{Conversion, Directive, Fault, Part, Sign, Spec};
use printk_script::Mark;
use proc_macro2::TokenStream;
use syn::{Error, Expr, Lit};

use crate::argument::{Argument, Role};
use crate::expression::Expression;
use crate::input::Call;
use crate::linux;
use crate::message;
use crate::scan::{Found, Item, Mistake, scan};
use crate::trap::{self, Warning};

/// Everything that a call prints, in order, and the mistakes in the call.
///
/// A plan with errors still holds the valid directives, so that the compiler also reports their
/// type errors in the same build.
#[derive(Default)]
pub struct Plan<'a> {
    pub arguments: Vec<Argument<'a>>,
    pub steps: Vec<Step<'a>>,
    pub errors: Vec<Error>,
    /// The warnings about the directives and the arguments. `Format` holds the warnings about the
    /// format's plain text.
    pub warnings: Vec<Warning>,
}

/// One piece of a call's output.
pub enum Step<'a> {
    /// Literal text. It is never empty, and never follows another `Text`.
    Text(Vec<u8>),
    /// A part of the format that the macro cannot read, such as `env!(..)`. It is printed as text.
    Opaque(&'a TokenStream),
    Directive(BoundDirective),
    /// A mark and an expression for a field of the runtime that comes from no directive, such as an
    /// assertion's operand.
    Emitter(Mark, TokenStream),
    /// The index of a line's level, as the mark of a field that the runtime adds.
    Level(u8),
}

/// A directive that is bound to its arguments, by their positions in the call.
pub struct BoundDirective {
    pub directive: Directive,
    /// Whether the directive is `%v`. In that case `directive` describes a `%s` with the same
    /// width.
    pub is_value: bool,
    pub star_width: Option<usize>,
    pub star_precision: Option<usize>,
    /// The position of the value. The separator of `%D` is the next argument.
    pub value: usize,
}

/// Checks a call, and returns its plan.
pub fn check(call: &Call) -> Plan<'_> {
    let items = scan(&call.format);
    let mut checker = Checker::new(&items, &call.arguments);
    for item in &items {
        match item {
            Item::Text(text) => checker.plan.push_text(text),
            Item::Opaque(tokens) => checker.plan.steps.push(Step::Opaque(tokens)),
            Item::Directive(found) => checker.directive(found),
        }
    }
    if let Some(spare) = checker.unused.first() {
        let wanted = checker.plan.arguments.len();
        let error = message::too_many(&call.format, spare, wanted, call.arguments.len());
        checker.plan.errors.push(error);
        checker.skip(checker.unused.len());
    }
    checker.plan
}

/// Walks through the directives, and hands out the arguments in order.
struct Checker<'a> {
    plan: Plan<'a>,
    unused: &'a [Expression],
    /// The number of remaining invalid directives that may or may not have been meant to take an
    /// argument.
    uncertain: usize,
    /// The number of spare arguments that those directives can still be given.
    surplus: usize,
    /// Whether it is still certain which argument belongs to which directive. Types are checked
    /// only while this holds.
    aligned: bool,
    reported_too_few: bool,
}

impl<'a> Checker<'a> {
    fn new(items: &[Item], arguments: &'a [Expression]) -> Self {
        let (mut uncertain, mut certain) = (0, 0);
        for item in items {
            if let Item::Directive(found) = item {
                certain += roles(found).len();
                uncertain += usize::from(is_uncertain(found));
            }
        }
        Self {
            plan: Plan::default(),
            unused: arguments,
            uncertain,
            surplus: arguments.len().saturating_sub(certain),
            aligned: true,
            reported_too_few: false,
        }
        .with_stray_percents_reported(items, certain.saturating_sub(arguments.len()))
    }

    /// If `missing` arguments are lacking, reports first the directives that look like a percent
    /// sign in ordinary text.
    ///
    /// In `"50% done: %s"`, the only argument is not meant for `% d`, so an error about its type
    /// would be misleading.
    fn with_stray_percents_reported(mut self, items: &[Item], missing: usize) -> Self {
        let prose = items.iter().filter_map(|item| match item {
            Item::Directive(found) if found.parsed.is_ok() && found.looks_like_prose() => {
                Some(message::too_few(found))
            }
            _ => None,
        });
        self.plan.errors.extend(prose.take(missing));
        self.reported_too_few = !self.plan.errors.is_empty();
        self.aligned = !self.reported_too_few;
        self
    }

    fn directive(&mut self, found: &Found) {
        self.plan.warnings.extend(linux::pointer::warning(found));
        let roles = roles(found);
        match found.parsed {
            Err(mistake) => {
                self.plan.errors.push(message::mistake(found, mistake));
                let guessed = if is_uncertain(found) { self.guess() } else { 0 };
                self.skip(roles.len() + guessed);
            }
            Ok(directive) if directive.conversion == Conversion::Percent => {
                self.plan.push_text(b"%");
            }
            Ok(_) if self.unused.len() < roles.len() => {
                if !std::mem::replace(&mut self.reported_too_few, true) {
                    self.plan.errors.push(message::too_few(found));
                }
                self.skip(roles.len());
            }
            Ok(_) if found.letter() == b'b' && self.has_bit_names_after(roles.len()) => {
                self.plan.errors.push(message::bit_names(found));
                self.surplus -= 1;
                self.skip(roles.len() + 1);
            }
            Ok(_) if !self.aligned => self.skip(roles.len()),
            Ok(directive) => {
                let first = self.plan.arguments.len();
                let star = |part| found.stars.iter().position(|&star| star == part);
                self.plan.steps.push(Step::Directive(BoundDirective {
                    directive,
                    is_value: found.is_value(),
                    star_width: star(Part::Width).map(|index| first + index),
                    star_precision: star(Part::Precision).map(|index| first + index),
                    value: first + found.stars.len(),
                }));
                for role in roles {
                    self.take(role);
                }
            }
        }
    }

    /// Whether the `count` arguments of a `%b` seem to be followed by a string of bit names, which
    /// FreeBSD's `%b` takes.
    fn has_bit_names_after(&self, count: usize) -> bool {
        let syntax = self.unused.get(count).and_then(Expression::syntax);
        let may_be_a_string = match syntax {
            Some(Expr::Lit(literal)) => {
                matches!(literal.lit, Lit::Str(_) | Lit::ByteStr(_) | Lit::CStr(_))
            }
            other => other.is_some(),
        };
        self.surplus > self.uncertain && may_be_a_string
    }

    /// Guesses how many arguments the next uncertain directive was meant to take. The guess is one
    /// for as long as there are spare arguments.
    fn guess(&mut self) -> usize {
        self.aligned &= self.surplus == 0 || self.surplus >= self.uncertain;
        self.uncertain -= 1;
        let guessed = self.surplus.min(1);
        self.surplus -= guessed;
        guessed
    }

    fn skip(&mut self, count: usize) {
        (0..count).for_each(|_| self.take(Role::Unchecked));
    }

    fn take(&mut self, role: Role) {
        if let Some((expression, rest)) = self.unused.split_first() {
            trap::in_argument(expression.tokens(), &mut self.plan.warnings);
            self.plan.arguments.push(Argument { expression, role });
            self.unused = rest;
        }
    }
}

impl<'a> Plan<'a> {
    pub fn push(&mut self, step: Step<'a>) {
        match step {
            Step::Text(text) => self.push_text(&text),
            other => self.steps.push(other),
        }
    }

    pub fn ends_with_newline(&self) -> bool {
        matches!(self.steps.last(), Some(Step::Text(text)) if text.ends_with(b"\n"))
    }

    pub fn push_text(&mut self, text: &[u8]) {
        match self.steps.last_mut() {
            Some(Step::Text(before)) => before.extend_from_slice(text),
            _ if text.is_empty() => {}
            _ => self.steps.push(Step::Text(text.to_vec())),
        }
    }
}

/// Whether `found` is an invalid directive that may or may not have been meant to take an argument.
fn is_uncertain(found: &Found) -> bool {
    match found.parsed {
        Ok(_) => false,
        Err(Mistake::Positional | Mistake::Fault(Fault::Unfinished)) => true,
        // For example, `% v` in "100% valid" is probably just text.
        Err(_) if found.is_value() => found.looks_like_prose(),
        Err(_) => found.conversion().is_none(),
    }
}

/// Returns the role of each argument that a directive certainly takes.
fn roles(found: &Found) -> Vec<Role> {
    let mut roles = vec![Role::Star; found.stars.len()];
    let has_precision = found
        .parsed
        .is_ok_and(|directive| directive.limit.is_some());
    let has_flag = |spec: Spec| spec.is_zero_padded() || spec.sign() == Sign::Plus;
    let garbles_fractions =
        has_precision || found.parsed.is_ok_and(|directive| has_flag(directive.spec));
    match found.conversion().filter(|_| !is_uncertain(found)) {
        Some(_) if found.is_value() => roles.push(Role::Value),
        Some(Conversion::Signed) if found.letter() != b'y' && !has_precision => {
            roles.push(Role::Number(found.letter()));
        }
        Some(Conversion::Signed | Conversion::Unsigned) => {
            roles.push(Role::Integer(found.letter()));
        }
        Some(Conversion::Character) => roles.push(Role::Character),
        Some(Conversion::String) => roles.push(Role::String { garbles_fractions }),
        Some(Conversion::Pointer) => roles.push(Role::Pointer),
        Some(Conversion::Dump) => roles.extend([Role::DumpBytes, Role::DumpSeparator]),
        Some(Conversion::Percent) | None => {}
    }
    roles
}
