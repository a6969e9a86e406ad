// A program that names generated items in as many ways as possible. It is included once for each set
// of bindings. A comment that names Hose, or calls .made_by(), must not count.

use plant::functions::*;
use plant::runtime::{Result, match_entity};
use plant::{Pipe as Tube, *};

type Tap<'m> = plant::Valve<'m>;

macro_rules! show {
    ($view:expr, $($method:ident),*) => { [$(format!("{:?}", $view.$method()?)),*].join(" ") };
}

pub fn survey(text: &str) -> Result<String> {
    let mut model = Model::parse(text)?;
    let made_by = "Hose";
    let mut lines = vec![made_by.to_owned()];
    for part in model.instances::<Part>() {
        for joint in part.joints() {
            lines.push(joint.located()?.town()?.to_owned());
        }
        lines.push(match_entity!(part, {
            Tube(pipe) => show!(pipe, tag, radius),
            _ => String::new(),
        }));
    }
    for rating in model.instances::<Tube>().map(|it| Tube::rated(&it)) {
        lines.push(match rating? {
            Some(Rating::Gauge(gauge)) => format!("{:?}", twice(&model, gauge.limit()?)?),
            other => format!("{:?}", other.and_then(|it| it.as_f64())),
        });
    }
    let first: id::Pipe = model.find::<Tube>(1)?.handle();
    model.set(first, <Tube>::BORE, 30.0)?;
    model.set(first, Tube::CARRIES, Medium::Gas)?;
    model.create(Tap::new("v"))?;
    let mut saved = Vec::new();
    model.write(&mut saved)?;
    lines.extend(
        String::from_utf8_lossy(&saved).lines().filter(|it| it.starts_with('#')).map(String::from),
    );
    Ok(lines.join("\n"))
}
