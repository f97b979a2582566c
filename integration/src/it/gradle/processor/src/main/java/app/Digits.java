package app;

@dev.regexc.Regex("\\d+")
interface Digits {}
