//! Pairs directives with arguments, and finds every mistake that needs no types.

use printk_format::{Conversion, Directive, Fault, Part, Sign, Spec};
use printk_script::Mark;
use proc_macro2::TokenStream;
use syn::{Error, Expr, Lit};

use crate::argument::{Argument, Role};
use crate::expression::Expression;
use crate::input::Call;
use crate::message;
use crate::scan::{Found, Item, Mistake, scan};
use crate::trap::{self, Warning};

/// What a call prints. With errors it still holds the good directives, so that the compiler
/// reports their wrong types in the same run.
#[derive(Default)]
pub struct Plan<'a> {
    pub arguments: Vec<Argument<'a>>,
    pub steps: Vec<Step<'a>>,
    pub errors: Vec<Error>,
    /// Those about the arguments. The format has its own.
    pub warnings: Vec<Warning>,
}

pub enum Step<'a> {
    /// Never empty, and never next to another.
    Text(Vec<u8>),
    Opaque(&'a TokenStream),
    Field(Field),
    /// One of the runtime's fields that no directive asks for, and its mark.
    Emitter(Mark, TokenStream),
    /// The index of a line's level, as the mark of a field that the runtime adds.
    Level(u8),
}

/// A directive, and the positions of its arguments.
pub struct Field {
    pub directive: Directive,
    /// Whether it is `%v`, whose directive is that of a `%s`.
    pub is_value: bool,
    pub star_width: Option<usize>,
    pub star_precision: Option<usize>,
    /// The separator of `%D` is the argument after this one.
    pub value: usize,
}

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

struct Checker<'a> {
    plan: Plan<'a>,
    unused: &'a [Expression],
    /// Directives yet to come whose arguments can only be guessed.
    doubtful: usize,
    /// Arguments left over for them.
    surplus: usize,
    /// Whether arguments still line up with directives for certain.
    aligned: bool,
    reported_too_few: bool,
}

impl<'a> Checker<'a> {
    fn new(items: &[Item], arguments: &'a [Expression]) -> Self {
        let (mut doubtful, mut certain) = (0, 0);
        for item in items {
            if let Item::Directive(found) = item {
                certain += roles(found).len();
                doubtful += usize::from(is_doubtful(found));
            }
        }
        Self {
            plan: Plan::default(),
            unused: arguments,
            doubtful,
            surplus: arguments.len().saturating_sub(certain),
            aligned: true,
            reported_too_few: false,
        }
        .with_prose_blamed(items, certain.saturating_sub(arguments.len()))
    }

    /// In `"50% done: %s"` the one argument is not meant for `% d`, so its type is no mistake.
    fn with_prose_blamed(mut self, items: &[Item], missing: usize) -> Self {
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
        let roles = roles(found);
        match found.parsed {
            Err(mistake) => {
                self.plan.errors.push(message::mistake(found, mistake));
                let guessed = if is_doubtful(found) { self.guess() } else { 0 };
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
                self.plan.steps.push(Step::Field(Field {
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

    /// Whether the `count` arguments of a `%b` are followed by the string that FreeBSD's takes.
    fn has_bit_names_after(&self, count: usize) -> bool {
        let syntax = self.unused.get(count).and_then(Expression::syntax);
        let may_be_a_string = match syntax {
            Some(Expr::Lit(literal)) => {
                matches!(literal.lit, Lit::Str(_) | Lit::ByteStr(_) | Lit::CStr(_))
            }
            other => other.is_some(),
        };
        self.surplus > self.doubtful && may_be_a_string
    }

    /// How many arguments the next doubtful directive was meant to take: one, while there are any.
    fn guess(&mut self) -> usize {
        self.aligned &= self.surplus == 0 || self.surplus >= self.doubtful;
        self.doubtful -= 1;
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

/// Whether a bad directive may or may not have been meant to take a value.
fn is_doubtful(found: &Found) -> bool {
    match found.parsed {
        Ok(_) => false,
        Err(Mistake::Positional | Mistake::Fault(Fault::Unfinished)) => true,
        // As in "100% valid".
        Err(_) if found.is_value() => found.looks_like_prose(),
        Err(_) => found.conversion().is_none(),
    }
}

/// The arguments that a directive certainly takes.
fn roles(found: &Found) -> Vec<Role> {
    let mut roles = vec![Role::Star; found.stars.len()];
    let has_precision = found
        .parsed
        .is_ok_and(|directive| directive.limit.is_some());
    let has_flag = |spec: Spec| spec.is_zero_padded() || spec.sign() == Sign::Plus;
    let harms_numbers =
        has_precision || found.parsed.is_ok_and(|directive| has_flag(directive.spec));
    match found.conversion().filter(|_| !is_doubtful(found)) {
        Some(_) if found.is_value() => roles.push(Role::Value),
        Some(Conversion::Signed) if found.letter() != b'y' && !has_precision => {
            roles.push(Role::Number(found.letter()));
        }
        Some(Conversion::Signed | Conversion::Unsigned) => {
            roles.push(Role::Integer(found.letter()));
        }
        Some(Conversion::Character) => roles.push(Role::Character),
        Some(Conversion::String) => roles.push(Role::String { harms_numbers }),
        Some(Conversion::Pointer) => roles.push(Role::Pointer),
        Some(Conversion::Dump) => roles.extend([Role::DumpBytes, Role::DumpSeparator]),
        Some(Conversion::Percent) | None => {}
    }
    roles
}
