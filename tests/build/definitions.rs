//! Type definitions in every combination of shape, attribute and field, to derive both `Print` and `Debug` for.

/// The generics, a field's type and a value of it. `T` stands for a `u8`, or if it may be unsized, a `str`.
const FIELDS: [(&str, &str, &str); 14] = [
    ("", "u32", "1"),
    ("<T>", "T", "1_u8"),
    ("<'a, T: ?Sized>", "&'a T", "\"a\""),
    ("<'a, T: ?Sized>", "(&'a &'a T)", "&\"a\""),
    ("<'a, T: ?Sized>", "Option<&'a T>", "Some(\"a\")"),
    (
        "<'a, 'b, T: ?Sized>",
        "([&'a T; 1], &'b T)",
        "([\"a\"], \"b\")",
    ),
    ("<'a, T>", "&'a [T]", "&[1_u8]"),
    (
        "<T: Iterator>",
        "(T::Item, PhantomData<T>)",
        "(1, PhantomData::<std::iter::Empty<u8>>)",
    ),
    ("<T, const N: usize>", "[Option<T>; N]", "[Some(1_u8)]"),
    ("<T>", "core::num::Wrapping<T>", "core::num::Wrapping(1_u8)"),
    ("<T>", "core::ops::RangeTo<T>", "..1_u8"),
    ("<T>", "*const T", "core::ptr::null::<u8>()"),
    ("<r#type>", "Result<r#type, ()>", "Ok(1_u8)"),
    ("<T: Copy = u8>", "(T,)", "(1_u8,)"),
];

/// A definition and a value of it. `ATTRIBUTE` is where the attribute goes.
const SHAPES: [(&str, &str); 7] = [
    (
        "#[repr(ATTRIBUTE)] struct Type GENERICS(u8, FIELD);",
        "Type(1, VALUE)",
    ),
    (
        "#[WHOLE] struct Type GENERICS { byte: u8, r#fn: FIELD }",
        "Type { byte: 1, r#fn: VALUE }",
    ),
    (
        "#[deprecated] struct Type GENERICS { old: FIELD }",
        "Type { old: VALUE }",
    ),
    (
        "struct Type GENERICS { #[deprecated] old: FIELD, #[cfg(any())] gone: f32 }",
        "Type { old: VALUE }",
    ),
    ("struct Type GENERICS(#[deprecated] FIELD);", "Type(VALUE)"),
    (
        "#[deprecated] enum Type GENERICS { Via(FIELD), Derived }",
        "Type::Via(VALUE)",
    ),
    (
        "enum Type GENERICS { #[deprecated] Error { old: FIELD }, #[deprecated] Unit }",
        "Type::Error { old: VALUE }",
    ),
];

/// Each is written out, and again with its field's type and its attribute as a macro's fragments.
pub fn all() -> String {
    let mut checks = Vec::new();
    for (generics, field, value) in FIELDS {
        for (definition, instance) in SHAPES {
            // `Debug` wants every parameter of a packed struct to be `Copy`.
            let is_packed = definition.contains("ATTRIBUTE") || definition.contains("WHOLE");
            if is_packed && (generics.contains("?Sized") || generics.contains("Iterator")) {
                continue;
            }
            let definition = |field, packed, whole| {
                let filled = definition
                    .replace("GENERICS", generics)
                    .replace("FIELD", field);
                let filled = filled.replace("ATTRIBUTE", packed).replace("WHOLE", whole);
                format!(
                    "#[derive(Print, Debug)] #[allow(non_camel_case_types, unused_parens)] {filled}"
                )
            };
            let by_macro = format!(
                "macro_rules! define {{ ($field:ty, $packed:meta, $whole:meta) => {{ {} }} }}
                 define!({field}, packed, repr(C, packed(2)));",
                definition("$field", "$packed", "$whole")
            );
            let instance = instance.replace("VALUE", value);
            for definition in [definition(field, "packed", "repr(C, packed(2))"), by_macro] {
                checks.push(format!(
                    "{{ {definition} #[allow(deprecated)] fn check() {{ let value = {instance};
                        assert_eq!(tests::printed(|| printk_runtime::printk!(\"%v\", value)), format!(\"{{value:?}}\")); }}
                        check(); }}\n"
                ));
            }
        }
    }
    format!("{{ {} }}", checks.concat())
}
