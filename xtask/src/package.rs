pub fn run(_: crate::tools::Tools) -> anyhow::Result<()> {
    Ok(())
}
