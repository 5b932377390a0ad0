//! Tells whether making a field from the matched text runs only the standard library's code.

use core::marker::PhantomData;

/// Asks that of `T`. Name lookup picks the answer: the inherent constant if `T` is known to be standard,
/// and else that of [`Foreign`].
pub struct Field<T: ?Sized>(PhantomData<T>);

impl<T: Standard> Field<T> {
    /// It is.
    pub const IS_STANDARD: bool = true;
}

/// For every other type, whose `From` may panic or count.
pub trait Foreign {
    /// It is not.
    const IS_STANDARD: bool = false;
}

impl<T: ?Sized> Foreign for Field<T> {}

/// No user can name this, nor replace the `From` of a type that has it.
pub trait Standard {}

impl Standard for () {}
impl Standard for &str {}
impl Standard for &[u8] {}
impl<T: Standard> Standard for Option<T> {}

#[cfg(feature = "alloc")]
mod owned {
    use alloc::{borrow::Cow, boxed::Box, string::String, vec::Vec};

    use super::Standard;

    impl Standard for String {}
    impl Standard for Vec<u8> {}
    impl Standard for Box<str> {}
    impl Standard for Box<[u8]> {}
    impl Standard for Cow<'_, str> {}
    impl Standard for Cow<'_, [u8]> {}
    #[cfg(feature = "std")]
    impl Standard for std::sync::Arc<str> {}
    #[cfg(feature = "std")]
    impl Standard for std::sync::Arc<[u8]> {}
}
