//! Draws the small SVG diagram on an entity's page.
//!
//! The left column has the supertypes, the entity and its direct subtypes, from top to bottom. The
//! right column has the entities that the entity's attributes refer to. If a list of boxes is too
//! long, it is cut short, and its last box links to the full list.

use express_parser::schema::*;

use super::declaration::{Declaration, innermost};
use super::site::Site;

const MAX_SUPERTYPES: usize = 4;
const MAX_SUBTYPES: usize = 7;
const MAX_TARGETS: usize = 6;

/// The maximum length of a box's label. A longer name is shortened, and the tooltip has the whole
/// name.
const MAX_LABEL_CHARS: usize = 40;

// Lengths are in pixels. Labels are in a 12 px monospace font, so their widths can be computed.
const CHAR_WIDTH: f64 = 7.3;
const PADDING: f64 = 9.0;
const BOX_HEIGHT: f64 = 24.0;
/// The distance between the top edges of two boxes in a list of subtypes.
const SUBTYPE_PITCH: f64 = 30.0;
/// The vertical distance between the top edges of two boxes in a chain of supertypes. It leaves
/// room for an arrowhead between the boxes.
const SUPERTYPE_PITCH: f64 = 42.0;
/// The distance between the top edges of two boxes in the right column. It leaves room for the
/// attribute's name above each box.
const TARGET_PITCH: f64 = 48.0;
/// `TRUNK` is the x coordinate of the vertical line that joins supertypes and subtypes. `INDENT` is
/// the x coordinate of the boxes that branch off that line.
const TRUNK: f64 = 16.0;
const INDENT: f64 = 32.0;
const COLUMN_GAP: f64 = 56.0;

/// One box of the diagram.
struct Node {
    label: String,
    href: String,
    /// The CSS class that styles the box: `abstract`, `select`, `more`, `self` or none.
    class: &'static str,
    /// The text above the box: the name of the attribute that refers to the box's entity or type.
    /// It is empty for boxes in the left column.
    caption: String,
}

impl Node {
    fn of(site: &Site, declaration: Declaration) -> Node {
        let class = match declaration {
            Declaration::Entity(id) if site.schema[id].is_abstract => "abstract",
            Declaration::Entity(_) => "",
            _ => "select",
        };
        let (label, href) = (declaration.name(site.schema), site.addresses.file(declaration));
        Node { label: label.to_owned(), href: href.to_owned(), class, caption: String::new() }
    }

    fn more(count: usize, anchor: &str) -> Node {
        let (label, href) = (format!("{count} more"), format!("#{anchor}"));
        Node { label, href, class: "more", caption: String::new() }
    }

    fn width(&self) -> f64 {
        (text_width(&self.label) + 2.0 * PADDING).ceil()
    }
}

fn text_width(name: &str) -> f64 {
    name.len().min(MAX_LABEL_CHARS) as f64 * CHAR_WIDTH
}

/// Replaces the middle of a long name by an ellipsis. Both ends are kept, because related names
/// often differ only at the start or only at the end.
fn shortened(name: &str) -> String {
    let half = MAX_LABEL_CHARS / 2;
    match name.len() {
        ..=MAX_LABEL_CHARS => name.to_owned(),
        length => format!("{}…{}", &name[..half - 1], &name[length - half..]),
    }
}

/// Shortens `nodes` to at most `limit` diagram boxes. If there were more, the last box is a
/// placeholder for all the omitted boxes, and links to `anchor` on the same page.
fn bounded(mut nodes: Vec<Node>, limit: usize, anchor: &str) -> Vec<Node> {
    if nodes.len() > limit {
        let rest = nodes.split_off(limit - 1);
        nodes.push(Node::more(rest.len(), anchor));
    }
    nodes
}

/// The shapes that have been drawn so far, and the size that they need.
#[derive(Default)]
struct Drawing {
    /// The SVG path data of all connecting lines.
    lines: String,
    shapes: String,
    width: f64,
    height: f64,
}

impl Drawing {
    /// Draws a box whose top left corner is at `x` and `y`.
    fn node(&mut self, node: &Node, x: f64, y: f64) {
        let Node { label, href, class, caption } = node;
        let width = node.width();
        if !caption.is_empty() {
            let (top, text) = (y - 5.0, shortened(caption));
            self.shapes += &format!("<text class=\"caption\" x=\"{x}\" y=\"{top}\">{text}</text>");
        }
        self.shapes += &format!(
            "<a href=\"{href}\" class=\"{class}\"><title>{label}</title>\
             <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{BOX_HEIGHT}\" rx=\"5\"/>\
             <text x=\"{}\" y=\"{}\">{}</text></a>\n",
            x + PADDING,
            y + 16.0,
            shortened(label)
        );
        self.width = self.width.max(x + width.max(text_width(caption).ceil()));
        self.height = self.height.max(y + BOX_HEIGHT);
    }

    /// Draws a hollow arrowhead whose tip is at `x` and `y` and points up, as UML shows inheritance.
    fn arrow_up(&mut self, x: f64, y: f64) {
        self.shapes += &format!("<path class=\"hollow\" d=\"M{x} {y}l5 8h-10z\"/>");
    }

    /// Draws a solid arrowhead whose tip is at `x` and `y` and points right.
    fn arrow_right(&mut self, x: f64, y: f64) {
        self.shapes += &format!("<path class=\"solid\" d=\"M{x} {y}l-7 3.5v-7z\"/>");
    }

    /// Draws the supertypes of `entity` from the top down. Returns the y coordinate at which the
    /// box of `entity` itself belongs.
    fn supertypes(&mut self, site: &Site, entity: EntityId) -> f64 {
        let schema = site.schema;
        let node = |&id: &EntityId| Node::of(site, id.into());
        let mut y = 0.0;
        if let several @ [_, _, ..] = &schema[entity].supertypes[..] {
            let nodes = bounded(several.iter().map(node).collect(), MAX_SUPERTYPES, "supertypes");
            let bottom = nodes.len() as f64 * SUBTYPE_PITCH + 8.0;
            for node in nodes {
                self.node(&node, INDENT, y);
                let middle = y + BOX_HEIGHT / 2.0;
                self.lines += &format!("M{TRUNK} {bottom}V{middle}H{INDENT}");
                self.shapes +=
                    &format!("<path class=\"hollow\" d=\"M{INDENT} {middle}l-8 5v-10z\"/>");
                y += SUBTYPE_PITCH;
            }
            return bottom;
        }
        // Follow the supertypes upward for as long as each entity has only one.
        let only = |id: &EntityId| {
            Some(&schema[*id].supertypes).filter(|it| it.len() == 1).map(|it| it[0])
        };
        let mut chain: Vec<Node> = std::iter::successors(only(&entity), only)
            .take(MAX_SUPERTYPES)
            .map(|it| node(&it))
            .collect();
        let all = schema[entity].lineage.len() - 1;
        if chain.len() < all {
            chain.truncate(MAX_SUPERTYPES - 1);
            chain.push(Node::more(all - chain.len(), "supertypes"));
        }
        for node in chain.iter().rev() {
            self.node(node, 0.0, y);
            self.lines += &format!("M{TRUNK} {}V{}", y + BOX_HEIGHT, y + SUPERTYPE_PITCH);
            self.arrow_up(TRUNK, y + BOX_HEIGHT);
            y += SUPERTYPE_PITCH;
        }
        y
    }

    /// Draws `subtypes` below the entity's box, whose top edge is at `top`.
    fn subtypes(&mut self, subtypes: &[Node], top: f64) {
        let mut y = top + SUPERTYPE_PITCH - 4.0;
        for node in subtypes {
            self.node(node, INDENT, y);
            self.lines +=
                &format!("M{TRUNK} {}V{}H{INDENT}", top + BOX_HEIGHT, y + BOX_HEIGHT / 2.0);
            y += SUBTYPE_PITCH;
        }
        if !subtypes.is_empty() {
            self.arrow_up(TRUNK, top + BOX_HEIGHT);
        }
    }

    /// Draws the diagram's right column. `targets` are the boxes of the types that the entity's
    /// attributes refer to. An arrow leads from the point (`x`, `y`) to each box.
    fn targets(&mut self, targets: &[Node], x: f64, y: f64) {
        let left = self.width + COLUMN_GAP;
        let fork = left - COLUMN_GAP / 2.0;
        // Centre the column of boxes vertically on the entity's box, but leave room at the top for
        // the caption above the first box.
        let spread = targets.len().saturating_sub(1) as f64 * TARGET_PITCH;
        let mut middle = (y - spread / 2.0).max(BOX_HEIGHT + 4.0);
        for node in targets {
            self.node(node, left, middle - BOX_HEIGHT / 2.0);
            self.lines += &format!("M{x} {y}H{fork}V{middle}H{left}");
            self.arrow_right(left, middle);
            middle += TARGET_PITCH;
        }
    }
}

/// Returns the boxes of the diagram's right column, one for each attribute that can refer to an
/// entity. The order is: the entity's own explicit attributes, its inherited explicit attributes,
/// and its own inverse attributes.
fn targets(site: &Site, entity: EntityId) -> Vec<Node> {
    let schema = site.schema;
    let all = || site.addresses.attributes_of(entity).iter().map(|&it| &schema[it]);
    let mut explicit: Vec<&Attribute> =
        all().filter(|it| matches!(it.kind, AttributeKind::Explicit(_))).collect();
    explicit.sort_by_key(|it| std::cmp::Reverse(schema[it.owner].lineage.len()));
    let inverses =
        all().filter(|it| it.owner == entity && matches!(it.kind, AttributeKind::Inverse(..)));
    let node = |attribute: &Attribute, prefix: &str| {
        let named = innermost(&attribute.ty).filter(|&it| site.usage.leads_to_entity(it))?;
        Some(Node {
            caption: format!("{prefix}{}", attribute.name),
            ..Node::of(site, named.into())
        })
    };
    let mut nodes: Vec<Node> = explicit.into_iter().filter_map(|it| node(it, "")).collect();
    let first_hidden = if nodes.len() >= MAX_TARGETS { "attributes" } else { "inverses" };
    nodes.extend(inverses.filter_map(|it| node(it, "inverse ")));
    bounded(nodes, MAX_TARGETS, first_hidden)
}

/// Returns the SVG diagram of an entity. Returns an empty string if the entity's own box would be
/// the only box.
pub fn diagram(site: &Site, entity: EntityId) -> String {
    let subtypes = site.subtypes(entity).into_iter().map(|it| Node::of(site, it.into()));
    let subtypes = bounded(subtypes.collect(), MAX_SUBTYPES, "subtypes");
    let targets = targets(site, entity);
    if subtypes.is_empty() && targets.is_empty() && site.schema[entity].supertypes.is_empty() {
        return String::new();
    }
    let own = Node { class: "self", ..Node::of(site, entity.into()) };
    let mut drawing = Drawing::default();
    // The box of an entity without supertypes would be at the very top. Move it down, so that the
    // arrow to the first box of the right column is straight.
    let top = drawing.supertypes(site, entity).max(16.0);
    drawing.node(&own, 0.0, top);
    drawing.subtypes(&subtypes, top);
    drawing.targets(&targets, own.width(), top + BOX_HEIGHT / 2.0);
    let (width, height) = (drawing.width + 8.0, drawing.height + 8.0);
    format!(
        "<figure class=\"diagram\"><svg viewBox=\"-4 -4 {width} {height}\" width=\"{width}\" height=\"{height}\" \
         role=\"group\" aria-label=\"The supertypes and subtypes of {}, and the entities that its attributes lead to\">\n\
         <path class=\"lines\" d=\"{}\"/>\n{}</svg></figure>\n",
        own.label, drawing.lines, drawing.shapes
    )
}
