//! Roland's messages and addresses. The benchmarks use these too, for the simulated module.

/// A V31 data message, from the manual's description.
pub fn dt1(address: [u8; 4], data: &[u8]) -> Vec<u8> {
    dt1_of(&[0x01, 0x06, 0x01], address, data)
}

pub fn dt1_of(model: &[u8], address: [u8; 4], data: &[u8]) -> Vec<u8> {
    let sum: u32 = address.iter().chain(data).map(|byte| u32::from(*byte)).sum();
    [&[0xF0, 0x41, 0x10], model, &[0x12], &address[..], data, &[((128 - sum % 128) % 128) as u8, 0xF7]].concat()
}

pub fn number(address: &[u8]) -> usize {
    address.iter().fold(0, |sum, byte| sum * 128 + usize::from(*byte))
}

pub fn address(number: usize) -> [u8; 4] {
    [21, 14, 7, 0].map(|shift| (number >> shift & 127) as u8)
}
