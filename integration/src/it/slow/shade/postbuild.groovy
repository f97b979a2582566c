def jar = new File(basedir, 'target/lib-1.jar')
def names = new java.util.zip.ZipFile(jar).withCloseable { zip -> zip.entries()*.name }

assert !names.any { it.startsWith('dev/') || it.endsWith('module-info.class') }
assert jar.length() < 150_000
assert !new File(basedir, 'dependency-reduced-pom.xml').text.contains('regexc-runtime')
assert ["${System.getProperty('java.home')}/bin/java", '-cp', jar.path, 'lib.Slugs'].execute().text == 'one-two'
