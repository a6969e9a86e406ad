//! The conversion from a model's world coordinates to the coordinates of a map.

use express_ifc_common::runtime::Instance;
use express_ifc_common::*;

use crate::error::{Error, ErrorKind, Result};
use crate::measure::Measure;
use crate::properties::PropertiesExt;
use crate::properties::sets::attached_sets;
use crate::sealed::Sealed;
use crate::units::Units;
use crate::value::Value;

/// Finds where a [`Model`] is on the earth.
pub trait MapExt: Sealed {
    /// Returns the conversion to map coordinates, or `None` if the model has none.
    ///
    /// It is read from an [`IfcMapConversion`] or an [`IfcRigidOperation`]. IFC2X3 has neither, so
    /// the property set `ePSet_MapConversion` of the project or of a site is read too.
    ///
    /// Fails if the scale contradicts the units of length of the model and the map.
    fn map_conversion(&self, units: &Units) -> Result<Option<MapConversion<'_>>>;
}

/// Says where the model's world is on a map.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MapConversion<'m> {
    /// The name of the map's coordinate reference system, such as `EPSG:25832`, if the file gives it.
    pub crs: Option<&'m str>,
    /// The easting, northing and height of the world's origin, in the unit of the map.
    pub origin: [f64; 3],
    /// The angle from the map's east to the world's x axis, anticlockwise in radians.
    pub rotation: f64,
    /// The length on the map of one metre along the world's x, y and z axes.
    pub scale: [f64; 3],
    /// The instance that the conversion was read from.
    pub source: Instance<'m>,
}

impl MapConversion<'_> {
    /// Converts a point of the world, in metres, to an easting, a northing and a height in the unit
    /// of the map.
    pub fn apply(&self, point: [f64; 3]) -> [f64; 3] {
        let [x, y, z] = std::array::from_fn(|i| point[i] * self.scale[i]);
        let (sin, cos) = self.rotation.sin_cos();
        let [east, north, height] = self.origin;
        [east + cos * x - sin * y, north + sin * x + cos * y, height + z]
    }
}

impl MapExt for Model {
    fn map_conversion(&self, units: &Units) -> Result<Option<MapConversion<'_>>> {
        if let Some(operation) = main_operation(self)? {
            return from_operation(operation, units).map(Some);
        }
        let projects = self.instances::<IfcProject>().map(|it| it.upcast());
        let owners = projects.chain(self.instances::<IfcSite>().map(|it| it.upcast()));
        owners.filter_map(|owner| from_properties(owner, units).transpose()).next().transpose()
    }
}

/// Returns the first coordinate operation that starts from a 3D context. If there is none, returns
/// the first operation that starts from any other geometric context.
fn main_operation(model: &Model) -> Result<Option<IfcCoordinateOperation<'_>>> {
    let mut first = None;
    for operation in model.instances::<IfcCoordinateOperation>() {
        let source = operation.source_crs()?;
        if let Some(context) = source.downcast::<IfcGeometricRepresentationContext>() {
            if context.coordinate_space_dimension()?.0 == 3 {
                return Ok(Some(operation));
            }
            first.get_or_insert(operation);
        }
    }
    Ok(first)
}

fn from_operation<'m>(
    operation: IfcCoordinateOperation<'m>,
    units: &Units,
) -> Result<MapConversion<'m>> {
    let source = operation.as_instance();
    let crs = operation.target_crs()?.name()?.map(|it| it.0);
    if let Some(it) = operation.downcast::<IfcMapConversion>() {
        let origin = [it.eastings()?.0, it.northings()?.0, it.orthogonal_height()?.0];
        let [abscissa, ordinate, scale] =
            [it.x_axis_abscissa()?, it.x_axis_ordinate()?, it.scale()?].map(|it| it.map(|it| it.0));
        let factors = match it.downcast::<IfcMapConversionScaled>() {
            Some(it) => [it.factor_x()?.0, it.factor_y()?.0, it.factor_z()?.0],
            None => [1.0; 3],
        };
        check_scale(operation, scale.unwrap_or(1.0) * factors[0], units)?;
        return Written { crs, origin, abscissa, ordinate, scale, factors, source }.convert(units);
    }
    if let Some(it) = operation.downcast::<IfcRigidOperation>()
        && let IfcMeasureValue::IfcLengthMeasure(east) = it.first_coordinate()?
        && let IfcMeasureValue::IfcLengthMeasure(north) = it.second_coordinate()?
    {
        check_scale(operation, 1.0, units)?;
        let origin = [east.0, north.0, it.height()?.map_or(0.0, |it| it.0)];
        let (abscissa, ordinate, scale, factors) = (None, None, None, [1.0; 3]);
        return Written { crs, origin, abscissa, ordinate, scale, factors, source }.convert(units);
    }
    let problem = "cannot be computed, because it does not lead to the lengths of a map";
    Err(Error::new(ErrorKind::Unsupported, &source, problem))
}

/// Fails if `scale` contradicts the units of length of the model and the map. The operation would
/// then, for example, turn each millimetre into a metre.
fn check_scale(operation: IfcCoordinateOperation, scale: f64, units: &Units) -> Result<()> {
    let Some(map) = operation.target_crs()?.downcast::<IfcProjectedCRS>() else { return Ok(()) };
    // The conversion itself does not need the map's unit, so an unreadable unit is no error.
    let Ok(Some(unit)) = map.map_unit() else { return Ok(()) };
    let unit = Some(IfcUnit::IfcNamedUnit(unit));
    let Ok(map_unit) = units.si(Measure { unit, ..IfcLengthMeasure(1.0).into() }) else {
        return Ok(());
    };
    // A projection may stretch lengths too, but by less than the step from a foot to a metre.
    let stretch = scale.abs() * map_unit / units.metres(1.0, &operation)?;
    if scale != 0.0 && !(1.0 / 3.0..=3.0).contains(&stretch) {
        let problem =
            format!("has the scale {scale}, which contradicts the units of the model and the map");
        return Err(Error::new(ErrorKind::Value, &operation, problem));
    }
    Ok(())
}

/// Reads the property sets that buildingSMART recommends for IFC2X3. Programs differ in the letter
/// case of the sets' names.
fn from_properties<'m>(
    owner: IfcObjectDefinition<'m>,
    units: &Units,
) -> Result<Option<MapConversion<'m>>> {
    let mut sets = Vec::new();
    for attached in attached_sets(&owner) {
        sets.push(attached?.name()?);
    }
    let spelling = |name: &str| sets.iter().find(|it| it.eq_ignore_ascii_case(name));
    let Some(set) = spelling("ePSet_MapConversion") else { return Ok(None) };
    let fail =
        |name| Error::new(ErrorKind::Value, &owner, format!("needs a number for {name} in {set}"));
    let optional = |name| match owner.property(set, name)? {
        None | Some(Value::Empty) => Ok(None),
        Some(value) => value.as_f64().map(Some).ok_or_else(|| fail(name)),
    };
    let required = |name| optional(name)?.ok_or_else(|| fail(name));
    let crs = spelling("ePSet_ProjectedCRS").map(|set| owner.property(set, "Name")).transpose()?;
    let written = Written {
        crs: crs.flatten().and_then(|it| it.as_str()),
        origin: [required("Eastings")?, required("Northings")?, required("OrthogonalHeight")?],
        abscissa: optional("XAxisAbscissa")?,
        ordinate: optional("XAxisOrdinate")?,
        scale: optional("Scale")?,
        factors: [1.0; 3],
        source: owner.as_instance(),
    };
    written.convert(units).map(Some)
}

/// A map conversion as the file has it. The fields follow the attributes of `IfcMapConversionScaled`.
struct Written<'m> {
    crs: Option<&'m str>,
    origin: [f64; 3],
    abscissa: Option<f64>,
    ordinate: Option<f64>,
    /// The length on the map of one length unit of the model.
    scale: Option<f64>,
    factors: [f64; 3],
    source: Instance<'m>,
}

impl<'m> Written<'m> {
    fn convert(self, units: &Units) -> Result<MapConversion<'m>> {
        let Written { crs, origin, source, .. } = self;
        let fail = |problem| Err(Error::new(ErrorKind::Value, &source, problem));
        let rotation = match (self.abscissa, self.ordinate) {
            (Some(0.0), None | Some(0.0)) => return fail("has an x axis of length 0"),
            (None, None | Some(0.0)) => 0.0,
            (None, Some(_)) => return fail("has an XAxisOrdinate, but no XAxisAbscissa"),
            (Some(x), y) => y.unwrap_or(0.0).atan2(x),
        };
        let per_metre = self.scale.unwrap_or(1.0) / units.metres(1.0, &source)?;
        let scale = self.factors.map(|it| it * per_metre);
        if scale.contains(&0.0) {
            return fail("has a scale of 0");
        }
        Ok(MapConversion { crs, origin, rotation, scale, source })
    }
}
