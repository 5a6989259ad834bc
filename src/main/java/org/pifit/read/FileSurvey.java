package org.pifit.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.pifit.base.Cancellation;

/**
 * What one quick pass over a file's bytes tells.
 *
 * @param quoted whether it has a quotation mark
 * @param unended whether its last line has no line end
 * @param head the first bytes
 * @param foreign the first runs of bytes outside ASCII, each with the byte after it
 */
record FileSurvey(Future<String> hash, long lines, boolean quoted, boolean unended, byte[] head, byte[] foreign) {
    private static final int SAMPLE = 1 << 16;

    static FileSurvey of(Path file) throws IOException {
        FutureTask<String> hash = new FutureTask<>(() -> hashOf(file));
        new Thread(hash).start();
        ByteArrayOutputStream foreign = new ByteArrayOutputStream();
        long feeds = 0;
        long returns = 0;
        boolean quoted = false;
        byte previous = 0;
        byte last = '\n';
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(SAMPLE);
            for (byte[] block = head; block.length > 0; block = in.readNBytes(SAMPLE)) {

                for (byte b : block) {
                    if (b > '"' && previous >= 0) {
                        continue;
                    }
                    quoted |= b == '"';
                    feeds += b == '\n' ? 1 : 0;
                    returns += b == '\r' ? 1 : 0;
                    if ((b < 0 || previous < 0) && foreign.size() < SAMPLE) {
                        foreign.write(b);
                        foreign.writeBytes(b < 0 ? new byte[0] : new byte[] {' '});
                    }
                    previous = b;
                }
                int end = block.length;
                while (end > 0 && block[end - 1] == 0) {
                    end--;
                }
                last = end > 0 ? block[end - 1] : last;
            }
            byte[] runs = foreign.toByteArray();
            int end = runs.length;
            while (runs.length >= SAMPLE && end > 0 && runs[end - 1] < 0) {
                end--;
            }
            return new FileSurvey(
                    hash,
                    Math.max(feeds, returns),
                    quoted,
                    last != '\n' && last != '\r',
                    head,
                    Arrays.copyOf(runs, end));
        }
    }

    private static String hashOf(Path file) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (InputStream in = Files.newInputStream(file)) {
            byte[] block = new byte[SAMPLE];
            for (int read = in.read(block); read >= 0; read = in.read(block)) {
                digest.update(block, 0, read);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Waits for the hash, which another thread works out while the table is read. */
    String sha256() throws IOException {
        try {
            return hash.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Cancellation.exception();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    boolean isUtf8() {
        return !new String(foreign, StandardCharsets.UTF_8).contains("\ufffd");
    }
}
