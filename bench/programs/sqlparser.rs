//! Prints parsed SQL statements, through nested `Display` impls.

use sqlparser::ast::Statement;
use sqlparser::dialect::GenericDialect;
use sqlparser::parser::Parser;

pub type Input = Vec<Statement>;

pub fn prepare() -> Input {
    Parser::parse_sql(&GenericDialect, include_str!("shop.sql")).unwrap()
}

pub fn run(statements: &Input) -> Vec<String> {
    statements.iter().map(Statement::to_string).collect()
}
