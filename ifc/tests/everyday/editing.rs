//! Building a model, and assigning types, materials and classifications.

use express_ifc::*;

use crate::fixture::*;

fn new_id() -> String {
    IfcGloballyUniqueId::generate()
}

/// Returns a new model with one wall, 3 m above the ground.
fn house(version: Version) -> Result<(Model, id::IfcWall)> {
    let mut model = Model::for_version(version);
    let house = model.add_project("House")?;
    let upstairs = model.add_storey(house.building, "Upstairs", 3.0)?;
    let placement = Placement::at([1.0, 2.0, 0.0]).turned(std::f64::consts::FRAC_PI_2);
    let wall = model.add_element(upstairs, IfcWall::new(new_id()), placement)?;
    Ok((model, wall))
}

fn add_type(model: &mut Model) -> Result<id::IfcWallType> {
    Ok(model.create(IfcWallType::new(new_id(), IfcWallTypeEnum::Shear))?)
}

#[test]
fn what_is_written_has_a_valid_structure_and_is_read_back() -> Result<()> {
    for &version in Version::ALL {
        let (mut model, wall) = house(version)?;
        let (wall_type, brick) = (add_type(&mut model)?, model.create(IfcMaterial::new("Brick"))?);
        model.assign_material(wall_type, brick)?;
        model.set_property(wall_type, "S", "A", IfcLabel("type"))?;
        model.assign_type(wall, wall_type)?;
        model.set_property(wall, "S", "B", IfcLengthMeasure(0.3))?;
        let system = model.add_classification_system("Uniclass", "2015", "NBS")?;
        let walls = model.add_classification(system, "EF_25_10", "Walls")?;
        model.assign_classification(wall, walls)?;
        model.assign_classification(wall, walls)?;

        let mut file = Vec::new();
        model.write(&mut file)?;
        let model = Model::parse(file)?;
        assert_eq!(model.version(), version);
        assert!(model.validate().is_valid(), "{}", model.validate());
        let wall = model.instances::<IfcWall>().next().unwrap();
        assert_eq!(shown(wall.properties()), ["S.B = 0.3", "S.A = type"]);
        assert_eq!(wall.material_names()?, ["Brick"]);
        let classes = wall.classifications()?.into_iter().map(|it| it.to_string());
        assert_eq!(Vec::from_iter(classes), ["Uniclass EF_25_10 Walls"]);
        assert_eq!(wall.storey()?.unwrap().name()?, Some(IfcLabel("Upstairs")));
        assert_near(wall.placement(&model.units())?.unwrap().apply([1.0, 0.0, 0.0]), [1., 3., 3.]);
    }
    Ok(())
}

#[test]
fn a_new_type_or_material_replaces_the_old() -> Result<()> {
    for &version in Version::ALL {
        let (mut model, wall) = house(version)?;
        let (old, new) = (add_type(&mut model)?, add_type(&mut model)?);
        for (wall_type, material) in [(old, "Brick"), (new, "Wood"), (new, "Clay")] {
            model.assign_type(wall, wall_type)?;
            let material = model.create(IfcMaterial::new(material))?;
            model.assign_material(wall, material)?;
        }
        assert_eq!(model.get(wall)?.type_object()?, Some(model.get(new)?.upcast()));
        assert_eq!(model.get(wall)?.material_names()?, ["Clay"]);
        assert_eq!(model.instances::<IfcRelDefinesByType>().len(), 1);
        assert!(model.validate().is_valid(), "{}", model.validate());
    }
    Ok(())
}

#[test]
fn the_predefined_type_is_left_to_the_type() -> Result<()> {
    let (mut model, wall) = house(Version::Ifc4)?;
    model.set(wall, IfcWall::PREDEFINED_TYPE, IfcWallTypeEnum::Parapet)?;
    let wall_type = add_type(&mut model)?;
    model.assign_type(wall, wall_type)?;
    assert_eq!(model.get(wall)?.predefined_type()?, None);
    Ok(())
}

#[test]
fn an_edit_that_fails_changes_nothing() -> Result<()> {
    let (mut model, wall) = house(Version::Ifc2x3)?;
    let slab_type = model.create(IfcSlabType::new(new_id(), IfcSlabTypeEnum::Floor))?;
    let storey = model.get(wall)?.storey()?.unwrap().handle();
    let before = model.clone();
    assert_eq!(fault(model.add_project("Second")).0, ErrorKind::Refused);
    assert_eq!(fault(model.assign_type(wall, slab_type)).0, ErrorKind::Refused);
    let nowhere = Placement::at([f64::NAN; 3]);
    assert!(model.add_element(storey, IfcWall::new(new_id()), nowhere).is_err());
    let error = model.set_property(slab_type, "S", "A", IfcDate("2020-01-02")).unwrap_err();
    assert!(error.to_string().contains("IFC2X3"), "{error}");
    assert_eq!(model, before);
    Ok(())
}

#[test]
fn a_type_must_be_of_the_kind_that_the_release_asks_for() {
    for (version, occurrence, kind, is_allowed) in [
        (Version::Ifc2x3, "FLOWSEGMENT", "PIPESEGMENTTYPE", true),
        (Version::Ifc2x3, "FURNISHINGELEMENT", "FURNITURETYPE", true),
        (Version::Ifc2x3, "WALL", "PIPESEGMENTTYPE", false),
        (Version::Ifc2x3, "DOOR", "DOORSTYLE", true),
        (Version::Ifc2x3, "WALL", "TYPEPRODUCT", true),
        (Version::Ifc4, "DOOR", "DOORSTYLE", false),
        (Version::Ifc4, "WALLSTANDARDCASE", "WALLTYPE", true),
        (Version::Ifc4, "WALLSTANDARDCASE", "TYPEPRODUCT", false),
        (Version::Ifc4x3, "FURNITURE", "FURNISHINGELEMENTTYPE", false),
    ] {
        let mut model = model(version, &format!("#1=IFC{occurrence}(@); #2=IFC{kind}(@);"));
        let occurrence = model.find::<IfcObject>(1).unwrap().handle();
        let type_object = model.find::<IfcTypeObject>(2).unwrap().handle();
        let refusal = model.assign_type(occurrence, type_object).err().map(|it| it.kind());
        assert_eq!(refusal, (!is_allowed).then_some(ErrorKind::Refused), "{version} {kind}");
    }
}

#[test]
fn a_material_that_the_release_forbids_is_refused() {
    for &version in Version::ALL {
        for entity in ["OPENINGELEMENT", "VIRTUALELEMENT", "WALLSTANDARDCASE", "GROUP", "SPACE"] {
            let mut model = model(version, &format!("#1=IFC{entity}(@); #2=IFCMATERIAL('Brick');"));
            let brick = model.find::<IfcMaterial>(2).unwrap().handle();
            let result = model.assign_material(object(&model, 1).handle(), brick);
            if (version, entity) == (Version::Ifc2x3, "SPACE") {
                result.unwrap();
            } else {
                assert_eq!((fault(result), model.len()), ((ErrorKind::Refused, 1), 2));
            }
        }
    }
}

#[test]
fn a_type_can_have_a_layer_set_but_not_its_usage() -> Result<()> {
    for &version in Version::ALL {
        let mut model = model(
            version,
            "#1=IFCWALLTYPE(@); #2=IFCMATERIALLAYERSETUSAGE(#3); #3=IFCMATERIALLAYERSET(());",
        );
        let wall_type = object(&model, 1).handle();
        let usage = model.find::<IfcMaterialLayerSetUsage>(2)?.handle();
        let result = model.assign_material(wall_type, usage);
        assert_eq!((fault(result), model.len()), ((ErrorKind::Refused, 1), 3));
        model.assign_material(wall_type, model.find::<IfcMaterialLayerSet>(3)?.handle())?;
    }
    Ok(())
}

#[test]
fn a_usage_is_removed_when_its_last_object_gets_another_material() -> Result<()> {
    for &version in Version::ALL {
        let mut model = model(
            version,
            "#1=IFCSLAB(@); #2=IFCSLAB(@); #3=IFCRELASSOCIATESMATERIAL(@,$,(#1,#2),#4);
            #4=IFCMATERIALLAYERSETUSAGE(#5,.AXIS3.,.POSITIVE.,0.); #5=IFCMATERIALLAYERSET((#6),$);
            #6=IFCMATERIALLAYER(#7,1.,$); #7=IFCMATERIAL('Brick');",
        );
        let brick = model.find::<IfcMaterial>(7)?.handle();
        model.assign_material(object(&model, 1).handle(), brick)?;
        assert!(model.instance(4).is_some());
        model.assign_material(object(&model, 2).handle(), brick)?;
        assert!(model.instance(4).is_none() && model.instance(5).is_some());
    }
    Ok(())
}

#[test]
fn a_feature_of_an_element_is_not_put_in_a_storey() -> Result<()> {
    for &version in Version::ALL {
        let mut model = Model::for_version(version);
        let (storey, at) = (model.add_project("House")?.storey, Placement::ORIGIN);
        let opening = model.add_element(storey, IfcOpeningElement::new(new_id()), at);
        assert_eq!(fault(opening).0, ErrorKind::Refused);
        let projection = model.add_element(storey, IfcProjectionElement::new(new_id()), at);
        assert_eq!(fault(projection).0, ErrorKind::Refused);
        let marking = model.add_element(storey, IfcSurfaceFeature::new(new_id()), at);
        assert_eq!(marking.is_ok(), version == Version::Ifc4);
    }
    Ok(())
}

#[test]
fn an_element_is_not_placed_relative_to_a_2d_placement() -> Result<()> {
    let mut model = ifc4(&format!(
        "#1=IFCSITE(@,$,$,#2); #2=IFCLOCALPLACEMENT($,#3); #3=IFCAXIS2PLACEMENT2D(#4,#5);
        #4=IFCCARTESIANPOINT((1000.,2000.)); #5=IFCDIRECTION((0.,1.)); {MILLIMETRES}"
    ));
    let site = model.find::<IfcSite>(1)?.handle();
    let wall = model.add_element(site, IfcWall::new(new_id()), Placement::at([500., 0., 300.]))?;
    let wall = model.get(wall)?;
    assert_eq!(wall.object_placement()?.unwrap().placement_rel_to()?, None);
    assert_near(wall.placement(&model.units())?.unwrap().apply([1., 0., 0.]), [1.0, 3.5, 0.3]);
    Ok(())
}
