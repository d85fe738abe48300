use std::io::{BufWriter, Write};

/// One type for every stream, so that each writer is compiled once.
pub(super) type Output<'a> = BufWriter<&'a mut dyn Write>;
