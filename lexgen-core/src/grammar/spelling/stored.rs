//! A machine as a byte string, which the `Grammar` derive hands to the program that it is part of.
//! Both sides are the same version, so this form is free to change.

use lexgen_engine::packed::{Reader, write_number, write_section};

use crate::machine::{Ending, Machine};

pub(super) trait Stored: Sized {
    fn write(&self, out: &mut Vec<u8>);
    fn read(reader: &mut Reader<'_>) -> Self;
}

/// Stores a struct as its fields in order.
macro_rules! stored_fields {
    ($name:ident { $($field:ident),* }) => {
        impl Stored for $name {
            fn write(&self, out: &mut Vec<u8>) {
                $(self.$field.write(out);)*
            }

            fn read(reader: &mut Reader<'_>) -> Self {
                Self { $($field: Stored::read(reader)),* }
            }
        }
    };
}
pub(super) use stored_fields;

stored_fields!(Machine { numbers, bytes, endings, unknown });
stored_fields!(Ending { skips, effect });

impl Stored for usize {
    fn write(&self, out: &mut Vec<u8>) {
        write_number(out, *self);
    }

    fn read(reader: &mut Reader<'_>) -> Self {
        reader.number()
    }
}

impl Stored for u32 {
    fn write(&self, out: &mut Vec<u8>) {
        write_number(out, *self as usize);
    }

    fn read(reader: &mut Reader<'_>) -> Self {
        reader.number() as u32
    }
}

impl Stored for bool {
    fn write(&self, out: &mut Vec<u8>) {
        out.push((*self).into());
    }

    fn read(reader: &mut Reader<'_>) -> Self {
        reader.bytes(1) != [0]
    }
}

impl Stored for Vec<u8> {
    fn write(&self, out: &mut Vec<u8>) {
        write_section(out, self);
    }

    fn read(reader: &mut Reader<'_>) -> Self {
        reader.section().to_vec()
    }
}

impl<T: Stored> Stored for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.len().write(out);
        for item in self {
            item.write(out);
        }
    }

    fn read(reader: &mut Reader<'_>) -> Self {
        (0..reader.number()).map(|_| T::read(reader)).collect()
    }
}

impl<T: Stored> Stored for Option<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.is_some().write(out);
        if let Some(value) = self {
            value.write(out);
        }
    }

    fn read(reader: &mut Reader<'_>) -> Self {
        bool::read(reader).then(|| T::read(reader))
    }
}
