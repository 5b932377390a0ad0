//! Chooses the instruction set for blocks. Only this project's tests can overrule it.

#[cfg(avx512)]
use super::avx512::Avx512;
use super::lanes::{Lanes, Stage};
#[cfg(feature = "__testing")]
use super::{forced::Path, plain_lanes::PlainLanes};

/// An instruction set that this processor has, and on which blocks are quicker than the other shortcuts.
#[derive(Clone, Copy)]
pub(crate) enum Wide {
    #[cfg(avx512)]
    Avx512(Avx512),
    #[cfg(feature = "__testing")]
    Plain,
}

impl Wide {
    #[inline]
    pub(crate) fn detect() -> Option<Self> {
        #[cfg(feature = "__testing")]
        match Path::current() {
            Path::Best | Path::EagerBlocks => {}
            Path::PlainBlocks => return Some(Self::Plain),
            Path::WithoutBlocks | Path::Baseline | Path::Portable | Path::Bytewise => return None,
        }
        #[cfg(avx512)]
        if let Some(avx512) = Avx512::detect() {
            return Some(Self::Avx512(avx512));
        }
        None
    }

    /// Whether to use blocks even where they do not pay.
    #[inline(always)]
    pub(crate) fn is_forced() -> bool {
        #[cfg(feature = "__testing")]
        return matches!(Path::current(), Path::EagerBlocks | Path::PlainBlocks);
        #[cfg(not(feature = "__testing"))]
        false
    }

    #[inline(always)]
    pub(crate) fn run<T: Stage>(self, stage: T) -> T::Output {
        match self {
            #[cfg(avx512)]
            Self::Avx512(avx512) => avx512.enter(stage),
            #[cfg(feature = "__testing")]
            Self::Plain => PlainLanes.enter(stage),
        }
    }
}
