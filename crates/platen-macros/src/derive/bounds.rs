//! The bounds that a derived impl needs.
//!
//! They go on the type parameters and associated types within a field's type. A bound on the
//! field's type itself would send the compiler round a recursive type.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::visit::{self, Visit};
use syn::{
    DeriveInput, GenericArgument, Path, PathArguments, Type, TypePath, WherePredicate, parse_quote,
};

use super::parameters::Parameters;
use super::probe::Probes;
use super::quiet;

/// What the code asks of a field.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Need {
    /// `Format`, for a spec that only it takes.
    Format,
    /// `Format` or `Display`.
    Display,
    /// Any of `Format`, `Debug` and `Display`.
    Any,
    Debug,
    Copy,
}

pub(super) struct Bounds<'a> {
    krate: &'a Path,
    name: &'a Ident,
    parameters: Parameters,
    pub(super) probes: Probes,
    pub(super) predicates: Vec<WherePredicate>,
}

impl<'a> Bounds<'a> {
    pub(super) fn new(input: &'a DeriveInput, krate: &'a Path) -> Self {
        let parameters = Parameters::new(&input.generics);
        Self {
            krate,
            name: &input.ident,
            parameters,
            probes: Probes::default(),
            predicates: Vec::new(),
        }
    }

    /// Asks for what `need` takes of what is generic in `field`.
    pub(super) fn require(&mut self, field: &Type, need: Need) {
        let mut referent = field;
        while let Type::Reference(reference) = referent {
            referent = &reference.elem;
        }
        // Inside a collection the difference would show: text is quoted only by `Format`.
        let is_declared =
            matches!(referent, Type::Path(own) if self.parameters.declares(&own.path, "Display"));
        if !(need == Need::Display && is_declared) {
            Search { bounds: self, need }.visit_type(field);
        }
    }
}

/// Types whose parts may have any of the traits that the whole may have.
const CONTAINERS: &[&str] = &[
    "Arc",
    "BTreeMap",
    "BTreeSet",
    "BinaryHeap",
    "Box",
    "Cow",
    "HashMap",
    "HashSet",
    "LinkedList",
    "Option",
    "Rc",
    "Result",
    "Vec",
    "VecDeque",
];

struct Search<'s, 'a> {
    bounds: &'s mut Bounds<'a>,
    need: Need,
}

impl Search<'_, '_> {
    fn generic(&mut self, node: &TypePath) {
        let krate = self.bounds.krate;
        let bound = match self.need {
            Need::Format | Need::Display | Need::Any => quote!(#krate::Format),
            Need::Debug => quote!(#krate::__private::derive::fmt::Debug),
            Need::Copy => quote!(#krate::__private::derive::Copy),
        };
        let node = quiet(node);
        self.bounds.predicates.push(parse_quote!(#node: #bound));
    }

    /// A type of which we know nothing, such as `Inner<T>`, may have `Format` or only std's traits.
    fn unknown(&mut self, node: &TypePath) {
        let Bounds { krate, name, parameters, probes, predicates } = &mut *self.bounds;
        let may_ask = matches!(self.need, Need::Display | Need::Any)
            && !hides_recursion(node, name, parameters);
        match parameters.stand_ins(node.to_token_stream(), krate).filter(|_| may_ask) {
            Some(concrete) => {
                let within = parameters.within(node.to_token_stream());
                predicates.extend(probes.add(krate, &quiet(node), &concrete, &within, self.need));
            }
            None => visit::visit_type_path(self, node),
        }
    }
}

impl Visit<'_> for Search<'_, '_> {
    fn visit_type(&mut self, node: &Type) {
        // What these point to is not written.
        if !matches!(node, Type::Ptr(_) | Type::FnPtr(_) | Type::TraitObject(_)) {
            visit::visit_type(self, node);
        }
    }

    fn visit_type_path(&mut self, node: &TypePath) {
        match kind(node, &self.bounds.parameters) {
            Kind::Concrete => {}
            Kind::Generic if self.bounds.parameters.declares(&node.path, "BuildHasher") => {}
            Kind::Generic => self.generic(node),
            Kind::Container => elements(node).for_each(|element| self.visit_type(element)),
            Kind::Unknown => self.unknown(node),
        }
    }
}

/// The type arguments of a container that it writes. A hasher is not one of them.
fn elements(container: &TypePath) -> impl Iterator<Item = &Type> {
    let last = container.path.segments.last().expect("a path has a segment");
    let most = match &*last.ident.to_string() {
        "HashMap" => 2,
        "HashSet" => 1,
        _ => usize::MAX,
    };
    let arguments = match &last.arguments {
        PathArguments::AngleBracketed(arguments) => Some(&arguments.args),
        _ => None,
    };
    let types = arguments.into_iter().flatten().filter_map(|argument| match argument {
        GenericArgument::Type(element) => Some(element),
        _ => None,
    });
    types.take(most)
}

enum Kind {
    /// It writes nothing that is generic.
    Concrete,
    /// A type parameter, or an associated type of one.
    Generic,
    Container,
    Unknown,
}

fn kind(node: &TypePath, parameters: &Parameters) -> Kind {
    let mentions = |tokens: TokenStream| !parameters.within(tokens).is_empty();
    let segments = &node.path.segments;
    let head = match &node.qself {
        Some(qualified) => qualified.ty.to_token_stream(),
        None => segments.first().map(|first| &first.ident).to_token_stream(),
    };
    match segments.last().map(|last| last.ident.to_string()).as_deref() {
        _ if mentions(head) => Kind::Generic,
        _ if !mentions(node.to_token_stream()) => Kind::Concrete,
        Some("PhantomData") => Kind::Concrete,
        Some(name) if CONTAINERS.contains(&name) => Kind::Container,
        _ => Kind::Unknown,
    }
}

/// Whether asking `node` for its traits could lead back to the type `name`, whose bounds depend on
/// the answer.
fn hides_recursion(node: &TypePath, name: &Ident, parameters: &Parameters) -> bool {
    struct Finder<'a>(&'a Parameters, bool);

    impl Visit<'_> for Finder<'_> {
        fn visit_type_path(&mut self, node: &TypePath) {
            self.1 |= matches!(kind(node, self.0), Kind::Unknown) || node.path.is_ident("Self");
            visit::visit_type_path(self, node);
        }
    }

    let mut finder = Finder(parameters, false);
    visit::visit_type_path(&mut finder, node);
    finder.1 || node.path.segments.last().is_some_and(|last| last.ident == *name)
}
