package org.pifit.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pifit.base.Confinement;
import org.pifit.base.Fault;
import org.pifit.base.Faults;
import org.pifit.base.InputException;
import org.pifit.base.Setting;

/** Finds the encoding of a text file. */
public final class Encodings {
    private static final String SIGNS = "°℃℉µμ²³·±ΔρσαλΦφ㎜㎡㎏㎪（）％／－";
    private static final List<String> LEGACY = List.of("windows-1252", "x-windows-949", "windows-31j", "GBK");

    private Encodings() {}

    /** Reads a small text file, such as a model, in whatever encoding an editor gave it. */
    public static String read(Path file, int mostBytes) {
        try (InputStream in = Files.newInputStream(Confinement.resolve(file))) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw Fault.FILE_TOO_LARGE.in(file.toString(), mostBytes);
            }
            Charset charset = wide(bytes)
                    .orElseGet(() ->
                            decode(bytes, StandardCharsets.UTF_8).isPresent() ? StandardCharsets.UTF_8 : legacy(bytes));
            return new String(bytes, charset).replace("\ufeff", "").replaceAll("\r\n?", "\n");
        } catch (IOException e) {
            throw Faults.reading(file, e);
        }
    }

    static Charset named(String name) {
        try {
            return Charset.forName(
                    switch (name.toLowerCase(Locale.ROOT)) {
                        case "cp949", "euc-kr" -> "x-windows-949";
                        case "shift-jis", "shift_jis", "sjis", "cp932" -> "windows-31j";
                        default -> name;
                    });
        } catch (IllegalArgumentException e) {
            throw new InputException(Fault.UNKNOWN_ENCODING.with(Setting.ENCODING.given(name)), e);
        }
    }

    /** Recognises UTF-16 by its mark, or by the zero in every other byte. */
    static Optional<Charset> wide(byte[] head) {
        if (head.length < 2) {
            return Optional.empty();
        }
        int mark = (head[0] & 0xff) << 8 | (head[1] & 0xff);
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (mark == 0xfffe || (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 8 + 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return mark == 0xfeff || (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 8 + 1)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** Picks the code page in which these bytes give the most everyday characters. */
    static Charset legacy(byte[] sample) {
        Charset best = Charset.forName(LEGACY.get(0));
        long bestScore = Long.MIN_VALUE;
        // A slim runtime may lack the Asian code pages.
        for (String name : LEGACY.stream().filter(Charset::isSupported).toList()) {
            Charset charset = Charset.forName(name);
            String text = decode(sample, charset).orElse("");
            long score = 0;
            for (int i = 0; i < text.length(); i++) {
                score += text.charAt(i) < 0x80 ? 0 : worth(text, i, charset);
            }
            if (!text.isEmpty() && score > bestScore) {
                best = charset;
                bestScore = score;
            }
        }
        return best;
    }

    private static int worth(String text, int at, Charset charset) {
        char c = text.charAt(at);
        if (charset.name().equals(LEGACY.get(0))) {
            boolean run = at > 1 && text.charAt(at - 1) >= 0x80 && text.charAt(at - 2) >= 0x80;
            return run ? -4 : SIGNS.indexOf(c) >= 0 || "º–—’“”€".indexOf(c) >= 0 ? 3 : c >= 0xc0 && c <= 0xff ? 1 : -2;
        }
        byte[] bytes = String.valueOf(c).getBytes(charset);
        int lead = bytes[0] & 0xff;
        int trail = bytes[bytes.length - 1] & 0xff;
        boolean everyday =
                switch (charset.name()) {
                    case "x-windows-949" -> lead >= 0xb0 && lead <= 0xc8 && trail >= 0xa1;
                    case "GBK" -> lead >= 0xb0 && lead <= 0xd7 && trail >= 0xa1;
                    default -> bytes.length == 2 && lead >= 0x82 && lead <= 0x98;
                };
        return SIGNS.indexOf(c) >= 0 && bytes.length == 2 ? 5 : everyday ? 3 : -3;
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException wrongEncoding) {
            return Optional.empty();
        }
    }
}
