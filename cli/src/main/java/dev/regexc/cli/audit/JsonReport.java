package dev.regexc.cli.audit;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dev.regexc.compiler.format.JavaText;
import java.io.PrintWriter;

/** One JSON object a line. */
public final class JsonReport {
    private JsonReport() {}

    public static void write(Audit audit, PrintWriter out) {
        audit.findings().forEach(finding -> out.println(ascii(fields(finding))));
    }

    static JsonObject fields(Finding finding) {
        JsonObject object = new JsonObject();
        object.addProperty("class", finding.found().place().className());
        object.addProperty("line", finding.found().place().line());
        object.addProperty("pattern", finding.found().pattern());
        object.addProperty("flags", finding.found().flags());
        object.addProperty("call", finding.hazard().call().method());
        object.addProperty("kind", finding.kind());
        object.addProperty("prefix", finding.hazard().attack().prefix());
        object.addProperty("pump", finding.hazard().attack().pump());
        object.addProperty("suffix", finding.hazard().attack().suffix());
        object.addProperty("chars", finding.hazard().chars());
        object.addProperty("linear", finding.linear());
        return object;
    }

    /** In printable ASCII, no encoding loses half a surrogate pair, and no terminal acts on a control char. */
    static String ascii(Object json) {
        return JavaText.toAscii(new GsonBuilder().disableHtmlEscaping().create().toJson(json))
                .replace("\u007f", "\\u007f");
    }
}
