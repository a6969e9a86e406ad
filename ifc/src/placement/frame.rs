//! [`Placement`], and the vector arithmetic behind it.

use std::array::from_fn;

pub(super) type Vector = [f64; 3];

/// A position and an orientation: an origin, and three perpendicular axes of length 1 that form a
/// right-handed coordinate system.
///
/// ```
/// let placement = express_ifc::Placement::at([10.0, 0.0, 0.0]).turned(90_f64.to_radians());
/// assert_eq!(placement.apply([2.0, 0.0, 0.0]), [10.0, 2.0, 0.0]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    /// The x, y and z of the origin. [`placement`](crate::PlacementExt::placement) returns it in
    /// metres, but [`add_element`](crate::EditExt::add_element) takes it in the model's unit.
    pub origin: [f64; 3],
    axes: [Vector; 3],
}

impl Placement {
    /// The placement that neither moves nor turns anything.
    pub const ORIGIN: Placement = Placement::at([0.0; 3]);

    /// Returns the placement at `origin` that is not turned.
    pub const fn at(origin: [f64; 3]) -> Placement {
        Placement { origin, axes: [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]] }
    }

    /// Returns this placement, turned anticlockwise about its own z axis by an angle in radians.
    #[must_use]
    pub fn turned(self, radians: f64) -> Placement {
        let (sin, cos) = radians.sin_cos();
        let axes = [[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]];
        Placement { origin: [0.0; 3], axes }.within(&self)
    }

    /// Returns the directions of the x, y and z axes.
    pub fn axes(&self) -> [[f64; 3]; 3] {
        self.axes
    }

    /// Returns the rows of the 4 × 4 matrix that does the same as [`apply`](Placement::apply). Its
    /// columns are the three axes and the origin.
    pub fn matrix(&self) -> [[f64; 4]; 4] {
        let [x, y, z] = self.axes;
        let row = |i: usize| [x[i], y[i], z[i], self.origin[i]];
        [row(0), row(1), row(2), [0.0, 0.0, 0.0, 1.0]]
    }

    /// Turns and moves a point by this placement. For the placement of a wall in the world, this
    /// converts a point from the wall's coordinates to the world's.
    pub fn apply(&self, point: [f64; 3]) -> [f64; 3] {
        add_scaled(self.origin, 1.0, self.rotate(point))
    }

    fn rotate(&self, vector: Vector) -> Vector {
        from_fn(|i| dot(self.axes.map(|axis| axis[i]), vector))
    }

    /// Takes this placement as relative to `base`, and returns it in the coordinates that `base` is
    /// given in.
    pub(super) fn within(&self, base: &Placement) -> Placement {
        Placement { origin: base.apply(self.origin), axes: self.axes.map(|it| base.rotate(it)) }
    }

    /// Returns the placement whose z axis is `z`, which has length 1, and whose x axis is as near to
    /// `towards` as it can be. Returns `None` if the two directions are parallel.
    pub(super) fn from_axes(origin: Vector, z: Vector, towards: Vector) -> Option<Placement> {
        let towards = normalised(towards)?;
        let across = add_scaled(towards, -dot(towards, z), z);
        let x = normalised(across).filter(|_| dot(across, across).sqrt() > PARALLEL)?;
        let y = from_fn(|i| z[(i + 1) % 3] * x[(i + 2) % 3] - z[(i + 2) % 3] * x[(i + 1) % 3]);
        Some(Placement { origin, axes: [x, y, z] })
    }
}

/// Two directions count as parallel if the sine of the angle between them is at most this.
pub(super) const PARALLEL: f64 = 1e-12;

pub(super) fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// Returns `base + factor * step`.
pub(super) fn add_scaled(base: Vector, factor: f64, step: Vector) -> Vector {
    from_fn(|i| base[i] + factor * step[i])
}

/// Returns `vector` scaled to length 1, or `None` if its length is 0.
pub(super) fn normalised(vector: Vector) -> Option<Vector> {
    let length = vector[0].hypot(vector[1]).hypot(vector[2]);
    length.is_normal().then(|| vector.map(|it| it / length))
}
