def text = { path -> new File(basedir, path).text }

assert text('core/src/main/java/shop/core/Prices.java').contains('RegexMatcher PRICE = PricesRegexes.PRICE;')
assert text('core/src/main/java/module-info.java').contains('requires transitive dev.regexc;')
assert text('app/src/main/java/shop/app/Item.java').contains('Patterns.NON_WORD_CHARS.replaceAll(getName(), "-")')
assert text('app/src/test/java/shop/app/ItemTest.java').contains('Prices.CURRENCY.matches("EUR")')
assert !text('pom.xml').contains('regexc')
['core', 'legacy', 'app'].each { module -> assert text("$module/pom.xml").contains('regexc-runtime-java8') }

def log = text('build.log')
assert log.contains('regexc moved 6 of 8 constant patterns')
assert log.contains('MoveApplicationToRegexc would move 1 more')
assert log.contains('@Getter may expose LABEL')
assert log.contains('Tests run: 1, Failures: 0, Errors: 0')
assert log.contains('regexc moved 1 of 2 constant patterns')
assert log.contains('regexc moved 0 of 1 constant patterns')
