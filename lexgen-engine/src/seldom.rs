//! A box that most cursors leave empty. Cloning or dropping an empty one is a test, which is small enough to inline.

use alloc::boxed::Box;
use core::{
    mem::ManuallyDrop,
    ops::{Deref, DerefMut},
};

/// The compiler's own code to drop the contents would be too large to inline, so `drop` takes them out.
pub(crate) struct Seldom<T>(ManuallyDrop<Option<Box<T>>>);

impl<T> Seldom<T> {
    pub(crate) const NONE: Self = Self(ManuallyDrop::new(None));

    pub(crate) fn new(contents: T) -> Self {
        Self(ManuallyDrop::new(Some(Box::new(contents))))
    }
}

impl<T> Deref for Seldom<T> {
    type Target = Option<Box<T>>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> DerefMut for Seldom<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<T: Clone> Clone for Seldom<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        #[cold]
        #[inline(never)]
        fn copied<T: Clone>(contents: &T) -> Box<T> {
            Box::new(contents.clone())
        }
        match &*self.0 {
            Some(contents) => Self(ManuallyDrop::new(Some(copied(&**contents)))),
            None => Self::NONE,
        }
    }
}

impl<T> Drop for Seldom<T> {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn free<T>(contents: Box<T>) {
            drop(contents);
        }
        if self.0.is_some()
            && let Some(contents) = self.0.take()
        {
            free(contents);
        }
    }
}
