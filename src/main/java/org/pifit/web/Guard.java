package org.pifit.web;

import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/** Refuses every request but those of the page itself: a foreign site may reach the port, but knows neither the token nor the host. */
final class Guard {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final String token;

    Guard() {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        this.token = HexFormat.of().formatHex(secret);
    }

    /** Gives the start of every address. */
    String base() {
        return "/" + token;
    }

    void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        int port = request.req().getLocalPort();
        List<String> hosts = List.of("127.0.0.1:" + port, "localhost:" + port);
        String origin = request.header("Origin");
        String given = (request.path() + "/").split("/", -1)[1];
        if (!hosts.contains(String.valueOf(request.header("Host")))
                || (origin != null && hosts.stream().noneMatch(host -> origin.equals("http://" + host)))
                || !MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            throw new ForbiddenResponse(
                    "This is not the page's address. Open the one that pifit printed when it started; your work is listed there.");
        }
        // The form's own framing takes a little room beside the files.
        if (request.req().getContentLengthLong() > ((Intake.MOST_MEGABYTES + 1L) << 20)) {
            request.header("Connection", "close");
            throw new ContentTooLargeResponse(Intake.tooLarge().refusal().in(Controls.ANYWHERE));
        }
    }
}
