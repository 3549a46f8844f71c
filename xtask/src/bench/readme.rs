//! Copies figures from the tables of `docs/performance.md` into the README's tables.

use anyhow::{Context, Result, bail};

use super::catalogue::TableName::{self, Application, Hook, WithALevel};

/// A published figure: its table, the title of its row, and the heading of its column.
type Source = (TableName, &'static str, &'static str);

/// Returns the start of each of the README's rows, and the sources of that row's figures.
fn rows() -> Vec<(&'static str, Vec<Source>)> {
    let logs = |column| {
        ["`pr_info!` over RTT", "`defmt::info!` over RTT"].map(|row| (WithALevel, row, column))
    };
    let application = ["This library", "defmt, defmt-rtt and panic-probe"]
        .map(|row| (Application, row, "Flash added"));
    let hook = |row| {
        [
            "Instructions, 100 calls",
            "Flash, 100 calls",
            "Flash, 1,000 calls",
        ]
        .map(|column| (Hook, row, column))
    };
    vec![
        ("100 `pr_info!` calls", logs("Flash, 100 calls").into()),
        ("1,000 `pr_info!` calls", logs("Flash, 1,000 calls").into()),
        ("A whole application", application.into()),
        ("**printk** |", hook("`printk!`").into()),
        ("ufmt |", hook("ufmt").into()),
        ("`core::fmt` |", hook("`core::fmt`").into()),
        ("nanoprintf |", hook("nanoprintf (recorded)").into()),
        ("RTEMS's `printk` |", hook("RTEMS (recorded)").into()),
    ]
}

/// Returns `readme` with the figures that `page` has. The titles of the README's rows are kept.
pub fn with_figures(readme: &str, page: &str) -> Result<String> {
    let mut readme = readme.to_owned();
    for (start, sources) in rows() {
        let start = format!("| {start}");
        let is_wanted = |line: &&str| line.starts_with(&start);
        let [old] = readme.lines().filter(is_wanted).collect::<Vec<_>>()[..] else {
            bail!("the README must have exactly one row that starts with \"{start}\"");
        };
        let mut new: Vec<_> = cells(old).take(1).collect();
        for source @ (table, row, column) in sources {
            let missing = || format!("the table `{table}` has no \"{column}\" for \"{row}\"");
            new.push(figure(page, source).with_context(missing)?);
        }
        readme = readme.replace(old, &format!("| {} |", new.join(" | ")));
    }
    Ok(readme)
}

/// Returns a cell's first figure, without the second core's figure in brackets.
fn figure(page: &str, (table, row, column): Source) -> Option<&str> {
    let (_, rest) = page.split_once(&format!("<!-- {table} -->"))?;
    let mut lines = rest.split_once("<!-- end -->")?.0.trim().lines();
    let index = cells(lines.next()?).position(|heading| heading == column)?;
    let line = lines.find(|line| cells(line).next() == Some(row))?;
    cells(line).nth(index)?.split(' ').next()
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split('|').skip(1).map(str::trim)
}

#[cfg(test)]
#[test]
fn the_readme_has_the_published_figures() {
    let [readme, page] =
        ["README.md", "docs/performance.md"].map(|path| crate::page::read_page(path).unwrap());
    assert_eq!(with_figures(&readme, &page).unwrap(), readme);

    let figure = figure(&page, (Hook, "ufmt", "Instructions, 100 calls")).unwrap();
    let outdated = readme.replace(&format!("| ufmt | {figure} |"), "| ufmt | 1 |");
    assert_ne!(outdated, readme);
    assert_eq!(with_figures(&outdated, &page).unwrap(), readme);
}
