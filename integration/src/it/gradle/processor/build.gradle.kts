plugins {
    application
}

repositories {
    mavenLocal()
}

dependencies {
    implementation("dev.regexc:regexc-runtime:@version@")
    annotationProcessor("dev.regexc:regexc-processor:@version@")
}

application {
    mainClass = "app.Main"
}
