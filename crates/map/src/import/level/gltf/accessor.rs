//! Reads the elements of a glTF accessor. The `gltf` crate's own reader panics on a bad file.

use gltf::json::accessor::{ComponentType, GenericComponentType, IndexComponentType, sparse};
use gltf::json::validation::Checked::Valid;

use super::buffers::Buffers;
use super::document::{lookup, refuse_compression};
use crate::InputError;

/// The most elements that an accessor may leave out, as zeros. They cost memory but no file size.
const UNSTORED_LIMIT: u64 = 1000;

/// A checked accessor whose elements have `N` components.
pub(super) struct Accessor<'a, const N: usize> {
    pub(super) count: usize,
    normalized: bool,
    /// Without these, every element that is not replaced is zero.
    dense: Option<Elements<'a, N>>,
    /// The ascending indices of the elements that are replaced, and their values.
    sparse: Option<(Elements<'a, 1>, Elements<'a, N>)>,
}

impl<'a, const N: usize> Accessor<'a, N> {
    pub(super) fn new(buffers: &'a Buffers<'_>, index: usize) -> Result<Self, InputError> {
        let json = lookup(&buffers.document.accessors, index, "accessor")?;
        Self::check(buffers, json).map_err(|error| error.at(format_args!("accessor {index}")))
    }

    fn check(buffers: &'a Buffers<'_>, json: &gltf::json::Accessor) -> Result<Self, InputError> {
        let component = match (json.component_type, json.type_) {
            (Valid(GenericComponentType(it)), Valid(shape)) if shape.multiplicity() == N => it,
            _ => return Err(InputError::new(format!("its type should be {N} numbers"))),
        };
        if json.buffer_view.is_none() && json.sparse.is_none() {
            refuse_compression(&buffers.document.extensions_used)?;
        }
        let replaced = json.sparse.as_ref().map_or(0, |sparse| sparse.count.0);
        let unstored = json.count.0.saturating_sub(replaced);
        if json.buffer_view.is_none() && unstored > UNSTORED_LIMIT {
            return Err(InputError::new(format!(
                "it has no data for {unstored} elements, and the limit is {UNSTORED_LIMIT}"
            )));
        }
        let (count, offset) = (json.count.0 as usize, json.byte_offset.unwrap_or_default().0);
        let elements = |view| Elements::new(buffers, view, offset, count, component);
        let dense = json.buffer_view.map(|view| elements(view.value())).transpose()?;
        let sparse = json.sparse.as_ref().map(|it| Self::replacements(buffers, it, component));
        Ok(Self { count, normalized: json.normalized, dense, sparse: sparse.transpose()? })
    }

    fn replacements(
        buffers: &'a Buffers<'_>,
        sparse::Sparse { count, indices, values, .. }: &sparse::Sparse,
        component: ComponentType,
    ) -> Result<(Elements<'a, 1>, Elements<'a, N>), InputError> {
        let Valid(IndexComponentType(index_type)) = indices.component_type else {
            return Err(InputError::new("its sparse indices have an unknown type"));
        };
        let count = count.0 as usize;
        let (index_view, value_view) = (indices.buffer_view.value(), values.buffer_view.value());
        let indices = Elements::new(buffers, index_view, indices.byte_offset.0, count, index_type)?;
        if !(0..count).map(|at| indices.get(at)).is_sorted() {
            return Err(InputError::new("its sparse indices do not ascend"));
        }
        Ok((indices, Elements::new(buffers, value_view, values.byte_offset.0, count, component)?))
    }

    /// The element at an index below `count`.
    pub(super) fn get(&self, index: usize) -> [f64; N] {
        let replaced =
            self.sparse.as_ref().and_then(|(at, values)| Some((values, at.find(index)?)));
        match replaced.or(self.dense.as_ref().map(|dense| (dense, index))) {
            Some((elements, at)) if self.normalized => elements.get_normalized(at),
            Some((elements, at)) => elements.get(at),
            None => [0.0; N],
        }
    }
}

/// Elements that are known to lie within their bytes.
struct Elements<'a, const N: usize> {
    bytes: &'a [u8],
    count: usize,
    stride: usize,
    component: ComponentType,
}

impl<'a, const N: usize> Elements<'a, N> {
    fn new(
        buffers: &'a Buffers<'_>,
        view: usize,
        offset: u64,
        count: usize,
        component: ComponentType,
    ) -> Result<Self, InputError> {
        let (bytes, stride) = buffers.view(view)?;
        let size = N * component.size();
        let stride = stride.unwrap_or(size);
        let length =
            count.checked_sub(1).map_or(0, |last| last.saturating_mul(stride).saturating_add(size));
        match bytes.get(offset as usize..).filter(|bytes| length <= bytes.len()) {
            Some(bytes) => Ok(Self { bytes, count, stride, component }),
            None => Err(InputError::new(format!(
                "its {count} elements run past the end of buffer view {view}"
            ))),
        }
    }

    fn get(&self, index: usize) -> [f64; N] {
        std::array::from_fn(|axis| {
            let at = &self.bytes[index * self.stride + axis * self.component.size()..];
            match self.component {
                ComponentType::I8 => at[0].cast_signed().into(),
                ComponentType::U8 => at[0].into(),
                ComponentType::I16 => i16::from_le_bytes([at[0], at[1]]).into(),
                ComponentType::U16 => u16::from_le_bytes([at[0], at[1]]).into(),
                ComponentType::U32 => u32::from_le_bytes([at[0], at[1], at[2], at[3]]).into(),
                ComponentType::F32 => f32::from_le_bytes([at[0], at[1], at[2], at[3]]).into(),
            }
        })
    }

    /// An element whose integers stand for fractions from -1 or 0 to 1.
    fn get_normalized(&self, index: usize) -> [f64; N] {
        let largest: f64 = match self.component {
            ComponentType::I8 => i8::MAX.into(),
            ComponentType::U8 => u8::MAX.into(),
            ComponentType::I16 => i16::MAX.into(),
            ComponentType::U16 => u16::MAX.into(),
            ComponentType::U32 | ComponentType::F32 => return self.get(index),
        };
        self.get(index).map(|value| (value / largest).max(-1.0))
    }
}

impl Elements<'_, 1> {
    /// Where a value is among these ascending elements, by binary search.
    fn find(&self, value: usize) -> Option<usize> {
        let (mut low, mut high) = (0, self.count);
        while low < high {
            let middle = low.midpoint(high);
            match (self.get(middle)[0] as usize).cmp(&value) {
                std::cmp::Ordering::Less => low = middle + 1,
                std::cmp::Ordering::Equal => return Some(middle),
                std::cmp::Ordering::Greater => high = middle,
            }
        }
        None
    }
}
