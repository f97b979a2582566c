plugins {
    application
}

dependencies {
    implementation(project(":core"))
}

application {
    mainClass = "app.Main"
}
