//! Prints schemas, declarations and data types.

use super::printer::Printer;
use crate::ast::*;

impl Printer<'_> {
    pub(super) fn schema(&mut self, schema: &Schema) {
        self.line("SCHEMA ").name(&schema.name);
        if let Some(version) = &schema.version {
            self.text(" ").string(version);
        }
        self.text(";");
        for Interface { is_use, schema, items } in &schema.interfaces {
            self.line(if *is_use { "USE FROM " } else { "REFERENCE FROM " }).name(schema);
            self.text_if(!items.is_empty(), " (");
            self.joined(items, ", ", |printer, (name, alias)| {
                printer.name(name).name_after(" AS ", alias)
            });
            self.text_if(!items.is_empty(), ")").text(";");
        }
        self.declarations(&schema.declarations);
        self.line("END_SCHEMA;\n");
    }

    fn declarations(&mut self, declarations: &[Declaration]) {
        let is_constant =
            |declaration: &Declaration| matches!(declaration.kind, DeclarationKind::Constant(..));
        for run in declarations.chunk_by(|a, b| is_constant(a) && is_constant(b)) {
            self.text("\n");
            if is_constant(&run[0]) {
                self.line("CONSTANT").indented(run, Self::declaration).line("END_CONSTANT;");
            } else {
                self.declaration(&run[0]);
            }
        }
    }

    pub(super) fn declaration(&mut self, Declaration { name, kind, .. }: &Declaration) {
        match kind {
            DeclarationKind::Constant(ty, value) => {
                self.line("").name(name).text(" : ").data_type(ty).text(" := ").expression(value)
            }
            DeclarationKind::Type(underlying, rules) => {
                self.line("TYPE ").name(name).text(" = ").underlying(underlying).text(";");
                self.rules(rules).line("END_TYPE")
            }
            DeclarationKind::Entity(entity) => {
                self.line("ENTITY ").name(name).entity(entity).line("END_ENTITY")
            }
            DeclarationKind::Constraint(constraint) => self
                .line("SUBTYPE_CONSTRAINT ")
                .name(name)
                .constraint(constraint)
                .line("END_SUBTYPE_CONSTRAINT"),
            DeclarationKind::Function(body) => {
                self.line("FUNCTION ").name(name).algorithm(body).line("END_FUNCTION")
            }
            DeclarationKind::Procedure(body) => {
                self.line("PROCEDURE ").name(name).algorithm(body).line("END_PROCEDURE")
            }
            DeclarationKind::Rule(body) => {
                self.line("RULE ").name(name).algorithm(body).line("END_RULE")
            }
        }
        .text(";");
    }

    fn underlying(&mut self, underlying: &Underlying) -> &mut Self {
        let (keyword, lead, choices) = match underlying {
            Underlying::Type(ty) => return self.data_type(ty),
            Underlying::Enumeration(choices) => ("ENUMERATION", " OF", choices),
            Underlying::Select(choices) => ("SELECT", "", choices),
        };
        self.text_if(choices.extensible, "EXTENSIBLE ")
            .text_if(choices.entities_only, "GENERIC_ENTITY ");
        self.text(keyword).name_after(" BASED_ON ", &choices.based_on);
        self.names_after(if choices.based_on.is_some() { " WITH" } else { lead }, &choices.items)
    }

    fn data_type(&mut self, ty: &Type) -> &mut Self {
        match ty {
            Type::Named(name) => self.name(name),
            Type::Integer => self.text("INTEGER"),
            Type::Number => self.text("NUMBER"),
            Type::Boolean => self.text("BOOLEAN"),
            Type::Logical => self.text("LOGICAL"),
            Type::Real(precision) => self.text("REAL").width(precision),
            Type::String(width, fixed) => {
                self.text("STRING").width(width).text_if(*fixed, " FIXED")
            }
            Type::Binary(width, fixed) => {
                self.text("BINARY").width(width).text_if(*fixed, " FIXED")
            }
            Type::Generic(label) => self.text("GENERIC").name_after(" : ", label),
            Type::GenericEntity(label) => self.text("GENERIC_ENTITY").name_after(" : ", label),
            Type::Aggregate(aggregate) => {
                self.text(aggregate.kind.keyword()).name_after(" : ", &aggregate.label);
                if let Some((low, high)) = &aggregate.bounds {
                    self.text(" [").expression(low).text(" : ").expression(high).text("]");
                }
                self.text(" OF ").text_if(aggregate.optional, "OPTIONAL ");
                self.text_if(aggregate.unique, "UNIQUE ").data_type(&aggregate.element)
            }
        }
    }

    fn width(&mut self, width: &Option<Box<Expr>>) -> &mut Self {
        self.expression_after("(", width.as_deref()).text_if(width.is_some(), ")")
    }

    fn entity(&mut self, entity: &Entity) -> &mut Self {
        self.text_if(entity.is_abstract, " ABSTRACT");
        self.text_if(entity.is_abstract || entity.subtypes.is_some(), " SUPERTYPE");
        if let Some(subtypes) = &entity.subtypes {
            self.text(" OF (").subtypes(subtypes).text(")");
        }
        self.names_after(" SUBTYPE OF", &entity.supertypes).text(";");
        let section = |attribute: &Attribute| match attribute.kind {
            AttributeKind::Explicit(_) => None,
            AttributeKind::Derived(_) => Some("DERIVE"),
            AttributeKind::Inverse(_) => Some("INVERSE"),
        };
        for run in entity.attributes.chunk_by(|a, b| section(a) == section(b)) {
            if let Some(heading) = section(&run[0]) {
                self.line(heading);
            }
            self.indented(run, Self::attribute);
        }
        if !entity.unique.is_empty() {
            self.line("UNIQUE").indented(&entity.unique, |printer, rule| {
                printer
                    .label(&rule.label)
                    .joined(&rule.attributes, ", ", Self::own_attribute)
                    .text(";");
            });
        }
        self.rules(&entity.rules)
    }

    fn attribute(&mut self, attribute: &Attribute) {
        self.line("")
            .own_attribute(&attribute.name)
            .name_after(" RENAMED ", &attribute.renamed)
            .text(" : ");
        self.text_if(attribute.kind == AttributeKind::Explicit(true), "OPTIONAL ")
            .data_type(&attribute.ty);
        match &attribute.kind {
            AttributeKind::Explicit(_) => self,
            AttributeKind::Derived(value) => self.text(" := ").expression(value),
            AttributeKind::Inverse(AttributeRef { entity, name }) => {
                self.text(" FOR ").name_after("", entity).text_if(entity.is_some(), ".").name(name)
            }
        }
        .text(";");
    }

    fn own_attribute(&mut self, AttributeRef { entity, name }: &AttributeRef) -> &mut Self {
        self.name_after("SELF\\", entity).text_if(entity.is_some(), ".").name(name)
    }

    fn constraint(&mut self, constraint: &Constraint) -> &mut Self {
        self.text(" FOR ").name(&constraint.entity).text(";");
        if constraint.is_abstract {
            self.line("  ABSTRACT SUPERTYPE;");
        }
        if !constraint.total_over.is_empty() {
            self.line("").names_after("  TOTAL_OVER", &constraint.total_over).text(";");
        }
        self.indented(&constraint.subtypes, |printer, subtypes| {
            printer.line("").subtypes(subtypes).text(";");
        })
    }

    fn subtypes(&mut self, subtypes: &Subtypes) -> &mut Self {
        let (operands, separator) = match subtypes {
            Subtypes::Entity(name) => return self.name(name),
            Subtypes::OneOf(operands) => {
                return self.text("ONEOF (").joined(operands, ", ", Self::subtypes).text(")");
            }
            Subtypes::And(operands) => (operands, " AND "),
            Subtypes::AndOr(operands) => (operands, " ANDOR "),
        };
        self.joined(operands, separator, |printer, operand| {
            let bracketed = matches!(operand, Subtypes::And(_) | Subtypes::AndOr(_));
            printer.text_if(bracketed, "(").subtypes(operand).text_if(bracketed, ")")
        })
    }

    fn label(&mut self, label: &Option<Name>) -> &mut Self {
        self.line("").name_after("", label).text_if(label.is_some(), " : ")
    }

    fn rules(&mut self, rules: &[DomainRule]) -> &mut Self {
        if rules.is_empty() {
            return self;
        }
        self.line("WHERE").indented(rules, |printer, rule| {
            printer.label(&rule.label).expression(&rule.test).text(";");
        })
    }

    pub(super) fn algorithm(&mut self, algorithm: &Algorithm) -> &mut Self {
        if !algorithm.parameters.is_empty() {
            self.text(" (").joined(&algorithm.parameters, "; ", Self::variable).text(")");
        }
        if let Some(result) = &algorithm.result {
            self.text(" : ").data_type(result);
        }
        self.names_after(" FOR", &algorithm.populations).text(";");
        self.indented([algorithm.declarations.as_slice()], Self::declarations);
        if !algorithm.locals.is_empty() {
            self.line("LOCAL").indented(&algorithm.locals, |printer, local| {
                printer.line("").variable(local).text(";");
            });
            self.line("END_LOCAL;");
        }
        self.block(&algorithm.body).rules(&algorithm.rules)
    }

    fn variable(&mut self, variable: &Variable) -> &mut Self {
        self.text_if(variable.is_var, "VAR ")
            .name(&variable.name)
            .text(" : ")
            .data_type(&variable.ty);
        self.expression_after(" := ", variable.initial.as_ref())
    }
}
