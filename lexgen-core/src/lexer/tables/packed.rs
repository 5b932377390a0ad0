//! Arrays of numbers as the engine reads them.

pub(crate) fn packed<T: Copy, const N: usize>(numbers: &[T], to_bytes: impl Fn(T) -> [u8; N]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(N * numbers.len());
    for &number in numbers {
        bytes.extend_from_slice(&to_bytes(number));
    }
    bytes
}
