def text = { path -> new File(basedir, path).text }

assert text('core/src/main/java/shop/core/Prices.java').contains('RegexMatcher PRICE = PricesRegexes.PRICE;')
assert text('core/src/main/java/module-info.java').contains('requires dev.regexc;')
assert text('app/src/main/java/shop/app/Item.java').contains('NON_WORD_CHARS.replaceAll(getName(), "-")')
assert text('app/src/test/java/shop/app/ItemTest.java').contains('ItemTestRegexes')
assert !text('pom.xml').contains('regexc')
assert !text('legacy/pom.xml').contains('regexc')

def log = text('build.log')
assert log.contains('regexc moved 5 of 7 constant patterns')
assert log.contains('Codes.java:7 "[A-Z]\\\\d+": its module is built for Java 11')
assert log.contains('@Getter may expose LABEL')
assert log.contains('Tests run: 1, Failures: 0, Errors: 0')
assert log.contains('regexc moved 0 of 2 constant patterns')
