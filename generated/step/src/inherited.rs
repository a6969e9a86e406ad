// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The constants for setting inherited attributes, repeated on each subtype.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

support::inherited!(ApplicationContextElement<'m>(NAME: Label<'m>,
    FRAME_OF_REFERENCE: ApplicationContext<'m>); [ProductContext, ProductDefinitionContext]);

support::inherited!(AssemblyComponentUsage<'m>(REFERENCE_DESIGNATOR: Identifier<'m>);
    [NextAssemblyUsageOccurrence]);

support::inherited!(BSplineCurve<'m>(DEGREE: i64,
    CONTROL_POINTS_LIST: rt::List<'m, CartesianPoint<'m>>, CURVE_FORM: BSplineCurveForm,
    CLOSED_CURVE: rt::Logical, SELF_INTERSECT: rt::Logical); [BSplineCurveWithKnots, BezierCurve,
    QuasiUniformCurve, RationalBSplineCurve, UniformCurve]);

support::inherited!(BSplineSurface<'m>(U_DEGREE: i64, V_DEGREE: i64,
    CONTROL_POINTS_LIST: rt::List<'m, rt::List<'m, CartesianPoint<'m>>>,
    SURFACE_FORM: BSplineSurfaceForm, U_CLOSED: rt::Logical, V_CLOSED: rt::Logical,
    SELF_INTERSECT: rt::Logical); [BSplineSurfaceWithKnots, BezierSurface, QuasiUniformSurface,
    RationalBSplineSurface, UniformSurface]);

support::inherited!(CartesianTransformationOperator<'m>(AXIS1: Direction<'m>, AXIS2: Direction<'m>,
    LOCAL_ORIGIN: CartesianPoint<'m>, SCALE: f64); [CartesianTransformationOperator3d]);

support::inherited!(ColourSpecification<'m>(NAME: Label<'m>); [ColourRgb]);

support::inherited!(CompositeCurve<'m>(SEGMENTS: rt::List<'m, CompositeCurveSegment<'m>>,
    SELF_INTERSECT: rt::Logical); [BoundaryCurve, CompositeCurveOnSurface]);

support::inherited!(Conic<'m>(POSITION: Axis2Placement<'m>); [Circle, Ellipse, Hyperbola,
    Parabola]);

support::inherited!(ConnectedFaceSet<'m>(CFS_FACES: rt::List<'m, Face<'m>>); [ClosedShell,
    OpenShell]);

support::inherited!(Edge<'m>(EDGE_START: Vertex<'m>, EDGE_END: Vertex<'m>); [EdgeCurve]);

support::inherited!(ElementarySurface<'m>(POSITION: Axis2Placement3d<'m>); [ConicalSurface,
    CylindricalSurface, DegenerateToroidalSurface, DupinCyclideSurface, Plane, SphericalSurface,
    ToroidalSurface]);

support::inherited!(Face<'m>(BOUNDS: rt::List<'m, FaceBound<'m>>); [AdvancedFace, FaceSurface]);

support::inherited!(FaceBound<'m>(BOUND: Loop<'m>, ORIENTATION: bool); [FaceOuterBound]);

support::inherited!(FaceSurface<'m>(SAME_SENSE: bool); [AdvancedFace]);

support::inherited!(FunctionallyDefinedTransformation<'m>(DESCRIPTION: Text<'m>);
    [CartesianTransformationOperator, CartesianTransformationOperator3d]);

support::inherited!(GeometricSet<'m>(ELEMENTS: rt::List<'m, GeometricSetSelect<'m>>);
    [GeometricCurveSet]);

support::inherited!(ManifoldSolidBrep<'m>(OUTER: ClosedShell<'m>); [BrepWithVoids, FacetedBrep]);

support::inherited!(MeasureWithUnit<'m>(VALUE_COMPONENT: MeasureValue<'m>,
    UNIT_COMPONENT: Unit<'m>); [LengthMeasureWithUnit, PlaneAngleMeasureWithUnit,
    UncertaintyMeasureWithUnit]);

support::inherited!(NamedUnit<'m>(DIMENSIONS: DimensionalExponents<'m>); [ConversionBasedUnit,
    LengthUnit, PlaneAngleUnit, SolidAngleUnit]);

support::inherited!(Path<'m>(EDGE_LIST: rt::List<'m, OrientedEdge<'m>>); [EdgeLoop]);

support::inherited!(Placement<'m>(LOCATION: CartesianPoint<'m>); [Axis1Placement, Axis2Placement2d,
    Axis2Placement3d]);

support::inherited!(PreDefinedItem<'m>(NAME: Label<'m>); [DraughtingPreDefinedColour,
    PreDefinedColour]);

support::inherited!(ProductCategory<'m>(NAME: Label<'m>, DESCRIPTION: Text<'m>);
    [ProductRelatedProductCategory]);

support::inherited!(ProductDefinitionFormation<'m>(ID: Identifier<'m>, DESCRIPTION: Text<'m>,
    OF_PRODUCT: Product<'m>); [ProductDefinitionFormationWithSpecifiedSource]);

support::inherited!(ProductDefinitionRelationship<'m>(ID: Identifier<'m>, NAME: Label<'m>,
    DESCRIPTION: Text<'m>, RELATING_PRODUCT_DEFINITION: ProductDefinitionOrReference<'m>,
    RELATED_PRODUCT_DEFINITION: ProductDefinitionOrReference<'m>); [AssemblyComponentUsage,
    NextAssemblyUsageOccurrence, ProductDefinitionUsage]);

support::inherited!(PropertyDefinition<'m>(NAME: Label<'m>, DESCRIPTION: Text<'m>,
    DEFINITION: CharacterizedDefinition<'m>); [ProductDefinitionShape]);

support::inherited!(Representation<'m>(NAME: Label<'m>,
    ITEMS: rt::List<'m, RepresentationItem<'m>>, CONTEXT_OF_ITEMS: RepresentationContext<'m>);
    [DefinitionalRepresentation, ShapeRepresentation, TessellatedShapeRepresentation]);

support::inherited!(Representation<'m>(NAME: Label<'m>,
    CONTEXT_OF_ITEMS: RepresentationContext<'m>); [AdvancedBrepShapeRepresentation,
    FacetedBrepShapeRepresentation, ManifoldSurfaceShapeRepresentation,
    MechanicalDesignGeometricPresentationRepresentation]);

support::inherited!(RepresentationContext<'m>(CONTEXT_IDENTIFIER: Identifier<'m>,
    CONTEXT_TYPE: Text<'m>); [GeometricRepresentationContext, GlobalUncertaintyAssignedContext,
    GlobalUnitAssignedContext]);

support::inherited!(RepresentationItem<'m>(NAME: Label<'m>); [
    AdvancedFace, Axis1Placement, Axis2Placement2d, Axis2Placement3d,
    BSplineCurve, BSplineCurveWithKnots, BSplineSurface, BSplineSurfaceWithKnots, BezierCurve,
    BezierSurface, BoundaryCurve, BoundedCurve, BoundedSurface, BrepWithVoids,
    CartesianPoint, CartesianTransformationOperator, CartesianTransformationOperator3d, Circle,
    ClosedShell, ComplexTriangulatedFace, ComplexTriangulatedSurfaceSet, CompositeCurve,
    CompositeCurveOnSurface, Conic, ConicalSurface, ConnectedFaceSet, CoordinatesList, Curve,
    CurveBoundedSurface, CylindricalSurface,
    DegenerateToroidalSurface, Direction, DupinCyclideSurface,
    Edge, EdgeCurve, EdgeLoop, ElementarySurface, Ellipse,
    Face, FaceBound, FaceOuterBound, FaceSurface, FacetedBrep,
    GeometricCurveSet, GeometricRepresentationItem, GeometricSet,
    Hyperbola,
    IntersectionCurve,
    Line, Loop,
    ManifoldSolidBrep, MappedItem,
    OffsetCurve3d, OffsetSurface, OpenShell, OrientedClosedShell, OrientedEdge, OrientedFace,
    OverRidingStyledItem,
    Parabola, Path, Pcurve, Placement, Plane, Point, PolyLoop, Polyline,
    QuasiUniformCurve, QuasiUniformSurface,
    RationalBSplineCurve, RationalBSplineSurface, RectangularTrimmedSurface,
    SeamCurve, ShellBasedSurfaceModel, SolidModel, SphericalSurface, StyledItem, Surface,
    SurfaceCurve, SurfaceOfLinearExtrusion, SurfaceOfRevolution, SweptSurface,
    TessellatedFace, TessellatedItem, TessellatedShell, TessellatedSolid,
    TessellatedStructuredItem, TessellatedSurfaceSet, TopologicalRepresentationItem,
    ToroidalSurface, TriangulatedFace, TriangulatedSurfaceSet, TrimmedCurve,
    UniformCurve, UniformSurface,
    Vector, Vertex, VertexLoop, VertexPoint,
]);

support::inherited!(RepresentationRelationship<'m>(NAME: Label<'m>, DESCRIPTION: Text<'m>,
    REP_1: RepresentationOrRepresentationReference<'m>,
    REP_2: RepresentationOrRepresentationReference<'m>);
    [RepresentationRelationshipWithTransformation, ShapeRepresentationRelationship]);

support::inherited!(StyledItem<'m>(STYLES: rt::List<'m, PresentationStyleAssignment<'m>>,
    ITEM: StyledItemTarget<'m>); [OverRidingStyledItem]);

support::inherited!(SurfaceCurve<'m>(CURVE_3D: Curve<'m>,
    ASSOCIATED_GEOMETRY: rt::List<'m, PcurveOrSurface<'m>>,
    MASTER_REPRESENTATION: PreferredSurfaceCurveRepresentation); [IntersectionCurve, SeamCurve]);

support::inherited!(SurfaceStyleRendering<'m>(RENDERING_METHOD: ShadingSurfaceMethod,
    SURFACE_COLOUR: Colour<'m>); [SurfaceStyleRenderingWithProperties]);

support::inherited!(SweptSurface<'m>(SWEPT_CURVE: Curve<'m>); [SurfaceOfLinearExtrusion,
    SurfaceOfRevolution]);

support::inherited!(TessellatedFace<'m>(COORDINATES: CoordinatesList<'m>, PNMAX: i64,
    NORMALS: rt::List<'m, rt::List<'m, f64>>, GEOMETRIC_LINK: FaceOrSurface<'m>);
    [ComplexTriangulatedFace, TriangulatedFace]);

support::inherited!(TessellatedSurfaceSet<'m>(COORDINATES: CoordinatesList<'m>, PNMAX: i64,
    NORMALS: rt::List<'m, rt::List<'m, f64>>); [ComplexTriangulatedSurfaceSet,
    TriangulatedSurfaceSet]);

support::inherited!(ToroidalSurface<'m>(MAJOR_RADIUS: PositiveLengthMeasure,
    MINOR_RADIUS: PositiveLengthMeasure); [DegenerateToroidalSurface]);
