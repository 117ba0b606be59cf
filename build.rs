//! Lets the tests that need real files show as ignored where there are none.

fn main() {
    println!("cargo::rerun-if-env-changed=KITSMITH_CORPUS");
    println!("cargo::rustc-check-cfg=cfg(has_corpus)");
    if std::env::var_os("KITSMITH_CORPUS").is_some() {
        println!("cargo::rustc-cfg=has_corpus");
    }
}
