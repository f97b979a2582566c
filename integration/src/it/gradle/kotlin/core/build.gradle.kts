plugins {
    `java-library`
}

dependencies {
    compileOnly(libs.jspecify)
}

tasks.compileJava {
    options.compilerArgs.addAll(listOf("-Xlint:all", "-Werror"))
}
