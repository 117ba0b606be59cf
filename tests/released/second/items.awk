# From generated Rust, a line for each type: its name, and each public variant, field and method with its result.
# Setters and `_raw` getters go with their getters, and `api/` holds their shapes.
function add(item) {
    gsub(/ |::core::|rt::|'[a-z_]+/, "", item)
    if (item !~ /^set_|_raw:/) items[owner] = items[owner] " " item
}
/^    (pub )?mod / { exit }
/^    pub (struct|enum) / { owner = $3; sub(/[^A-Za-z0-9_].*/, "", owner); is_enum = $2 == "enum"; next }
/^    impl/ {
    owner = $0
    sub(/(<[^ ]*(,? [^ A-Z{][^ ]*)*>)? \{.*/, "", owner); sub(/.* /, "", owner); is_enum = 0
    next
}
/^    pub fn / { owner = "self" }
is_enum && /^        [A-Z]/ { item = $1; sub(/,$/, "", item); add(item) }
/^        pub [a-z_0-9#]+: / { item = $0; sub(/^ *pub /, "", item); sub(/,$/, "", item); add(item) }
/^    (    )?pub (const )?fn / { name = $0; sub(/.* fn /, "", name); sub(/[(<].*/, "", name) }
name != "" && /\{$|\}$/ {
    result = ""
    if (match($0, /\) -> .*/)) result = substr($0, RSTART + 5, RLENGTH - 5)
    sub(/ *\{.*/, "", result)
    add(name ":" result); name = ""
}
END { for (owner in items) print owner items[owner] }
