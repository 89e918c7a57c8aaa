//! Numbers as text, and a record's text made harmless for a terminal, Markdown and XML.

/// A positive number with three significant digits, or all the digits before its point.
pub fn digits(value: f64) -> String {
    let decimals = [99.95, 9.995].iter().filter(|&&limit| value < limit).count();
    format!("{value:.decimals$}")
}

/// A time, in the unit that suits it.
pub fn time(nanoseconds: f64) -> String {
    match nanoseconds {
        ..999.5 => format!("{} ns", digits(nanoseconds)),
        ..999.5e3 => format!("{} µs", digits(nanoseconds / 1e3)),
        _ => format!("{} ms", digits(nanoseconds / 1e6)),
    }
}

/// A ratio.
pub fn times(ratio: f64) -> String {
    format!("{}×", digits(ratio))
}

/// Half of a spread, in percent.
pub fn plus_minus(spread: f64) -> String {
    format!("±{:.0}%", spread * 50.0)
}

/// An integer with its thousands separated.
pub fn count(value: u64) -> String {
    match value {
        ..1000 => value.to_string(),
        _ => format!("{},{:03}", count(value / 1000), value % 1000),
    }
}

/// One line of text, without the characters that steer a terminal, reorder text or are forbidden in XML.
pub fn plain(text: &str) -> String {
    let steers = |c: char| {
        c.is_control()
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    text.replace(steers, " ")
}

/// At most `limit` characters, with an ellipsis in place of the middle if some are left out.
pub fn shorten(text: &str, limit: usize) -> String {
    let chars: Vec<char> = text.chars().collect();
    if chars.len() <= limit {
        return text.to_owned();
    }
    let tail = limit / 3;
    chars[..limit - tail - 1].iter().chain(&['…']).chain(&chars[chars.len() - tail..]).collect()
}

/// The content of an XML element.
pub fn xml(text: &str) -> String {
    plain(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Text inside a Markdown line or table cell, which starts no markup, link, formula or emoji.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for c in xml(text).chars() {
        if "\\`*_[]|~#$:@".contains(c) || (c == '.' && escaped.ends_with("www")) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_never_adds_a_digit() {
        let found = [0.5, 9.994, 9.996, 99.96, 999.4, 999.6, 18_120.0, 999_600.0].map(time);
        let expected = ["0.50 ns", "9.99 ns", "10.0 ns", "100 ns", "999 ns", "1.00 µs", "18.1 µs", "1.00 ms"];
        assert_eq!(found, expected);
        assert_eq!([0, 999, 1000, 2_002_030].map(count), ["0", "999", "1,000", "2,002,030"]);
    }

    #[test]
    fn shortening_keeps_both_ends() {
        assert_eq!(shorten("éééééé", 6), "éééééé");
        assert_eq!(shorten("ébcdefgh", 6), "ébc…gh");
    }
}
