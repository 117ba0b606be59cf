//! Statements from tokens, with recovery at the next line that starts one.

use std::borrow::Cow;

use toml_parser::{
    ParseError, Raw, Source,
    decoder::ScalarKind,
    lexer::{Lexer, TokenKind as Token},
};

use super::{Item, ItemKind, Key, Keys, Pair, Span, Statement, StatementKind, SyntaxError, is_bare_key, plain};
use crate::report::line_end;

/// Of arrays and inline tables, and of the parts of a dotted key.
const MAX_NESTING: usize = 32;

pub struct Parser<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
    /// Where the lexer's input starts in `text`.
    base: usize,
    /// Lines were read without the lexer, which must start again at the current token.
    is_lexer_behind: bool,
    token: Token,
    span: Span,
    previous_end: usize,
    error: Option<Box<SyntaxError>>,
    /// The comments that speak to Kitsmith.
    pub directives: Vec<Span>,
    spare_keys: Keys<'a>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Self {
        let lexer = Source::new(text).lex();
        let mut parser = Self {
            text,
            lexer,
            base: 0,
            is_lexer_behind: false,
            token: Token::Eof,
            span: 0..0,
            previous_end: 0,
            error: None,
            directives: Vec::new(),
            spare_keys: Keys::new(),
        };
        parser.advance();
        parser
    }

    #[inline]
    fn advance(&mut self) {
        self.previous_end = self.span.end;
        (self.token, self.span) = match self.lexer.next() {
            Some(token) => (token.kind(), self.base + token.span().start()..self.base + token.span().end()),
            None => (Token::Eof, self.text.len()..self.text.len()),
        };
    }

    #[inline]
    fn eat(&mut self, token: Token) -> bool {
        let is_there = self.token == token;
        if is_there {
            self.advance();
        }
        is_there
    }

    #[cold]
    fn fail(&mut self, span: Span, message: impl Into<Cow<'static, str>>) {
        self.error.get_or_insert_with(|| Box::new(SyntaxError { span, message: message.into() }));
    }

    /// Reports the current token, or at the end of a line what came before it.
    #[cold]
    fn unexpected(&mut self, start: usize, message: &'static str) {
        let is_end = matches!(self.token, Token::Newline | Token::Eof | Token::Comment);
        let end = start + self.text[start..self.span.start].trim_end().len();
        self.fail(if is_end { start..end } else { self.span.clone() }, message);
    }

    /// Decodes a stretch that starts with a token of this kind.
    fn decode<T>(
        &mut self,
        token: Token,
        span: &Span,
        decode: impl FnOnce(Raw<'a>, &mut Option<ParseError>) -> T,
    ) -> T {
        let mut error = None;
        let raw = Raw::new_unchecked(
            &self.text[span.clone()],
            token.encoding(),
            toml_parser::Span::new_unchecked(span.start, span.end),
        );
        let decoded = decode(raw, &mut error);
        if let Some(error) = error {
            let end = span.start + raw.as_str().lines().next().map_or(0, str::len);
            self.fail(span.start..end, error.description().to_owned());
        }
        decoded
    }

    fn comment(&mut self) {
        if self.token == Token::Comment {
            let span = self.span.clone();
            self.decode(Token::Comment, &span, |raw, error| raw.decode_comment(error));
            if self.text[span.clone()].contains("kitsmith:")
                && self.directives.last().is_none_or(|last| last.start < span.start)
            {
                self.directives.push(span);
            }
            self.advance();
        }
    }

    fn blank_lines(&mut self) {
        while self.error.is_none()
            && (self.eat(Token::Whitespace) || self.eat(Token::Newline) || self.token == Token::Comment)
        {
            self.comment();
        }
    }

    /// Takes a statement back, so that the next one needs no allocation for its keys.
    #[inline]
    pub fn recycle(&mut self, statement: Statement<'a>) {
        let (StatementKind::Header { mut keys, .. } | StatementKind::Pair(Pair { mut keys, .. })) = statement.kind;
        keys.clear();
        self.spare_keys = keys;
    }

    fn keys(&mut self, start: usize) -> Keys<'a> {
        let mut keys = std::mem::take(&mut self.spare_keys);
        loop {
            self.eat(Token::Whitespace);
            let (token, span) = (self.token, self.span.clone());
            let written = &self.text[span.clone()];
            let mut name = Cow::Borrowed("");
            match token {
                _ if keys.len() == MAX_NESTING => {
                    self.fail(span.clone(), format!("a key has at most {MAX_NESTING} parts"))
                }
                Token::Atom if is_bare_key(written) => name = Cow::Borrowed(written),
                Token::Atom => self.fail(span.clone(), "a key has only letters, digits, _ and -"),
                Token::BasicString | Token::LiteralString => {
                    self.decode(token, &span, |raw, error| raw.decode_key(&mut name, error))
                }
                _ => self.unexpected(start, "expected a key"),
            }
            if self.error.is_some() {
                return keys;
            }
            keys.push(Key { name, span });
            self.advance();
            self.eat(Token::Whitespace);
            if !self.eat(Token::Dot) {
                return keys;
            }
        }
    }

    fn pair(&mut self, depth: usize) -> Pair<'a> {
        let start = self.span.start;
        let keys = self.keys(start);
        if self.error.is_some() || !self.eat(Token::Equals) {
            self.unexpected(start, "expected `=` and a value after the key");
            return Pair { keys, value: None };
        }
        self.eat(Token::Whitespace);
        Pair { keys, value: self.item(start, depth) }
    }

    fn item(&mut self, owner_start: usize, depth: usize) -> Option<Item<'a>> {
        let (token, start) = (self.token, self.span.start);
        let kind = match token {
            Token::LeftSquareBracket | Token::LeftCurlyBracket if depth == MAX_NESTING => {
                self.fail(self.span.clone(), format!("arrays and inline tables nest at most {MAX_NESTING} deep"));
                return None;
            }
            Token::LeftSquareBracket => ItemKind::Array(self.sequence(
                Token::RightSquareBracket,
                "expected `,` or `]`",
                |parser| parser.item(start, depth + 1),
            )),
            Token::LeftCurlyBracket => ItemKind::Table(self.sequence(
                Token::RightCurlyBracket,
                "expected `,` or `}`",
                |parser| Some(parser.pair(depth + 1)),
            )),
            Token::Atom | Token::Dot => {
                while self.eat(Token::Atom) || self.eat(Token::Dot) {}
                self.scalar(Token::Atom, &(start..self.previous_end))
            }
            _ if token.encoding().is_some() => {
                self.advance();
                self.scalar(token, &(start..self.previous_end))
            }
            _ => {
                self.unexpected(owner_start, "expected a value");
                return None;
            }
        };
        Some(Item { span: start..self.previous_end, kind })
    }

    fn sequence<T>(
        &mut self,
        close: Token,
        expected: &'static str,
        mut element: impl FnMut(&mut Self) -> Option<T>,
    ) -> Vec<T> {
        let start = self.span.start;
        let mut elements = Vec::new();
        self.advance();
        loop {
            self.blank_lines();
            if self.error.is_some() || self.eat(close) {
                return elements;
            }
            elements.extend(element(self));
            self.blank_lines();
            if self.error.is_none() && !self.eat(Token::Comma) && self.token != close {
                self.unexpected(start, expected);
            }
        }
    }

    fn scalar(&mut self, token: Token, span: &Span) -> ItemKind<'a> {
        if let Some(number) = plain_integer(&self.text[span.clone()]) {
            return ItemKind::Integer(number);
        }
        let mut text = Cow::Borrowed("");
        let kind = self.decode(token, span, |raw, error| raw.decode_scalar(&mut text, error));
        match kind {
            _ if self.error.is_some() => ItemKind::Other,
            ScalarKind::String => ItemKind::String(text),
            ScalarKind::Boolean(value) => ItemKind::Bool(value),
            ScalarKind::Float => text.parse().map_or(ItemKind::Other, ItemKind::Float),
            ScalarKind::Integer(radix) => {
                i64::from_str_radix(&text, radix.value()).map(ItemKind::Integer).unwrap_or_else(|_| {
                    self.fail(span.clone(), "this is not a whole number that fits in 64 bits");
                    ItemKind::Other
                })
            }
            ScalarKind::DateTime => ItemKind::Other,
        }
    }

    fn header(&mut self) -> StatementKind<'a> {
        let start = self.span.start;
        self.advance();
        let is_array = self.eat(Token::LeftSquareBracket);
        let keys = self.keys(start);
        if self.error.is_none()
            && !(self.eat(Token::RightSquareBracket) && (!is_array || self.eat(Token::RightSquareBracket)))
        {
            self.unexpected(
                start,
                if is_array { "expected `]]` to close the header" } else { "expected `]` to close the header" },
            );
        }
        StatementKind::Header { keys, is_array }
    }

    /// Restarts after the first line of a broken statement. If it spans lines, those that start nothing go with it.
    #[cold]
    fn recover(&mut self, start: usize, error: &mut SyntaxError) -> usize {
        let first_end = line_end(self.text, start);
        let first_line = &self.text[start..first_end];
        let is_open = |open: char, close: char| first_line.matches(open).count() > first_line.matches(close).count();
        let spans_lines =
            !first_line.starts_with('[') && (error.span.end > first_end || is_open('[', ']') || is_open('{', '}'));
        let mut end = first_end;
        while spans_lines
            && end < self.text.len()
            && !starts_statement(&self.text[end + 1..line_end(self.text, end + 1)])
        {
            end = line_end(self.text, end + 1);
        }
        if error.span.end > end {
            let message = "a bracket on this line is never closed".into();
            *error = SyntaxError { span: start..start + first_line.trim_end().len(), message };
        }
        self.restart_at(end);
        start + self.text[start..end].trim_end().len()
    }

    fn restart_at(&mut self, offset: usize) {
        (self.base, self.lexer, self.is_lexer_behind) = (offset, Source::new(&self.text[offset..]).lex(), false);
        self.advance();
    }

    /// The next statement, if it follows a line end and is [plain].
    #[inline]
    fn plain_statement(&mut self) -> Option<Statement<'a>> {
        if self.token != Token::Newline {
            return None;
        }
        while self.text.as_bytes().get(self.span.end) == Some(&b'\n') {
            (self.span, self.is_lexer_behind) = (self.span.end..self.span.end + 1, true);
        }
        let start = self.span.end;
        let Some(plain::PlainPair { value, newline }) =
            plain::pair(self.text, start, &mut self.spare_keys, MAX_NESTING)
        else {
            self.spare_keys.clear();
            return None;
        };
        let (span, keys) = (start..newline.start, std::mem::take(&mut self.spare_keys));
        (self.span, self.is_lexer_behind) = (newline, true);
        Some(Statement { kind: StatementKind::Pair(Pair { keys, value: Some(value) }), span, error: None })
    }

    fn any_statement(&mut self) -> Option<Statement<'a>> {
        if self.is_lexer_behind {
            self.restart_at(self.span.start);
        }
        self.blank_lines();
        let start = self.error.as_ref().map_or(self.span.start, |error| error.span.start);
        let kind = match self.token {
            _ if self.error.is_some() => StatementKind::Pair(Pair { keys: Keys::new(), value: None }),
            Token::Eof => return None,
            Token::LeftSquareBracket => self.header(),
            _ => StatementKind::Pair(self.pair(0)),
        };
        let mut end = self.previous_end;
        if self.error.is_none() {
            self.eat(Token::Whitespace);
            self.comment();
            if !matches!(self.token, Token::Newline | Token::Eof) {
                self.unexpected(start, "expected the end of the line");
            }
        }
        let mut error = self.error.take();
        if let Some(error) = &mut error {
            end = self.recover(start, error);
        }
        Some(Statement { kind, span: start..end, error })
    }
}

impl<'a> Iterator for Parser<'a> {
    type Item = Statement<'a>;

    #[inline]
    fn next(&mut self) -> Option<Statement<'a>> {
        self.plain_statement().or_else(|| self.any_statement())
    }
}

/// Most values are short decimal integers, which need no general decoder.
#[inline]
fn plain_integer(text: &str) -> Option<i64> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let is_plain = matches!(digits.as_bytes(), [b'0'] | [b'1'..=b'9', ..]);
    if is_plain { text.parse().ok() } else { None }
}

/// Whether a line looks like a header or a `key =`.
fn starts_statement(line: &str) -> bool {
    let line = line.trim_start();
    let is_key = |key: &str| key.split('.').all(|part| is_bare_key(part.trim().trim_matches(['"', '\''])));
    match line.strip_prefix('[') {
        Some(header) => header.trim_start_matches(['[', ' ']).starts_with(|c: char| c.is_ascii_alphabetic()),
        None => line.split_once('=').is_some_and(|(key, _)| is_key(key)),
    }
}

#[cfg(test)]
mod tests {
    use super::Parser;

    #[test]
    fn a_line_reads_the_same_with_and_without_the_lexer() {
        let many = "a.".repeat(32) + "a";
        let keys = ["a", "a.1-2._", "a.", ".a", "a b", "é", "\u{FEFF}a", "'a'", "", &many[2..], &many];
        let values = [
            "0",
            "-0",
            "12",
            "-12",
            "012",
            "-",
            "+1",
            "1_0",
            "1.50",
            "-0.0",
            "1.",
            "1.e1",
            "1e1",
            "1.2.3",
            "0x1F",
            "999999999999999999",
            "9999999999999999999",
            "1979-05-27",
            "true",
            "false",
            "truer",
            "\"\"",
            "\"a #b\"",
            "\"a\\\"\"",
            "\"é\"",
            "\"\t\"",
            "\"\x7F\"",
            "\"a",
            "\"\"\"a\"\"\"",
            "[1,",
            "",
        ];
        for (key, value) in keys.iter().flat_map(|key| values.map(|value| (key, value))) {
            for end in ["\n", "\r\n", "\r", "\n\n\n", "\r\n\n", " # kitsmith: x\n", " 1\n", ""] {
                let text = format!("b = 1{end}{key} = {value}{end}c = 2{end}{key} = {value}{end}[d]{end}");
                let (mut quick, mut careful) = (Parser::new(&text), Parser::new(&text));
                let expected: Vec<_> = std::iter::from_fn(|| careful.any_statement()).collect();
                assert_eq!(format!("{:?}", quick.by_ref().collect::<Vec<_>>()), format!("{expected:?}"), "{text:?}");
                assert_eq!(quick.directives, careful.directives);
            }
        }
    }
}
