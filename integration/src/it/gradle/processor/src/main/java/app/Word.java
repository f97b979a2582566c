package app;

@dev.regexc.Regex("[a-z]+")
interface Word {}
