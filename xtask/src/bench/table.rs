//! Markdown tables.

pub struct Table(String);

impl Table {
    pub fn new(headings: &[&str]) -> Self {
        let rule = "| --- ".to_owned() + &"| ---: ".repeat(headings.len() - 1);
        Self(format!("| {} |\n{rule}|\n", headings.join(" | ")))
    }

    pub fn row(&mut self, title: &str, cells: impl IntoIterator<Item = String>) {
        let cells: Vec<_> = cells.into_iter().collect();
        self.0 += &["| ", title, " | ", &cells.join(" | "), " |\n"].concat();
    }

    pub fn finish(self) -> String {
        self.0
    }
}

/// A figure on Cortex-M3, and in brackets on Cortex-M0.
pub fn on_both([m3, m0]: [u64; 2]) -> String {
    format!("{} ({})", grouped(m3), grouped(m0))
}

pub fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn groups_thousands() {
        assert_eq!(
            [0, 999, 1_000, 1_020_003].map(super::grouped),
            ["0", "999", "1,000", "1,020,003"]
        );
    }
}
