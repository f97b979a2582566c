def file = { path -> new File(basedir, path) }

['lenient', 'managed', 'profile', 'property', 'querydsl', 'textargs'].each { module ->
    assert file("$module/src/main/java/$module/Main.java").text.contains('@Regex')
}
['jackson', 'junit'].each { module -> assert !file("$module/pom.xml").text.contains('regexc') }

assert !file('property/pom.xml').text.contains('java8')
assert file('querydsl/target/classes/querydsl/QBook.class').exists()
assert file('profile/target/classes/META-INF/BenchmarkList').exists()
assert file('textargs/target/classes/textargs/Main.class').getText('ISO-8859-1').contains('MethodParameters')
assert file('build.log').text.contains('regexc moved 6 of 9 constant patterns')
