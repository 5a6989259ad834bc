package org.pifit.fluid;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.lang.ref.Cleaner;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.pifit.base.Fault;
import org.pifit.base.Words;

/** One of CoolProp's AbstractState handles, for one thread at a time. A state that it cannot find gives false or NaN. */
final class CoolPropState {
    private static final int MESSAGE_BYTES = 2000;
    private static final int MOST_POINTS = 4000;
    private static final int MOST_COMPONENTS = 20;
    private static final Cleaner CLEANER = Cleaner.create();
    private static final Map<String, NativeLong> INDICES = new ConcurrentHashMap<>();

    /** The phase envelope of a mixture, from low dew points over the top to low bubble points. */
    record Envelope(double[] t, double[] p, double[] densityGap) {}

    private final String fluids;
    private final NativeLong length;
    private final Memory error;
    private final Memory message;
    private final NativeLong handle;

    CoolPropState(String backend, String fluids, double[] moleFractions) {
        CoolPropApi.load();
        this.fluids = fluids;
        length = new NativeLong(MESSAGE_BYTES);
        error = new Memory(8);
        message = new Memory(MESSAGE_BYTES);
        message.clear();
        NativeLong opened = CoolPropApi.factory(backend, fluids, error, message, length);
        require("open");
        handle = opened;
        CLEANER.register(
                this,
                () -> CoolPropApi.free(
                        opened, new Memory(8), new Memory(MESSAGE_BYTES), new NativeLong(MESSAGE_BYTES)));
        if (moleFractions.length > 1) {
            CoolPropApi.setFractions(
                    handle, moleFractions, new NativeLong(moleFractions.length), error, message, length);
            require("set the composition of");
        }
    }

    /** Stops after a call without which every later value would be of another state. */
    private void require(String action) {
        if (failed()) {
            throw Fault.COOLPROP_REFUSES.of(action, fluids, lastMessage());
        }
    }

    private boolean failed() {
        return error.getNativeLong(0).longValue() != 0;
    }

    /** The buffer is cleared, because a later failure may leave it untouched. */
    String lastMessage() {
        String text = Words.printable(message.getString(0, "UTF-8"))
                .replaceFirst("^Error: ", "")
                .strip();
        message.clear();
        return text.isEmpty() ? "no reason given" : text.substring(0, Math.min(text.length(), 160));
    }

    private static NativeLong key(String name) {
        return INDICES.computeIfAbsent(
                name,
                any -> name.endsWith("_INPUTS") ? CoolPropApi.inputPairIndex(name) : CoolPropApi.parameterIndex(name));
    }

    boolean update(String pair, double first, double second) {
        CoolPropApi.update(handle, key(pair), first, second, error, message, length);
        return !failed();
    }

    void impose(String phase) {
        CoolPropApi.specifyPhase(handle, phase, error, message, length);
        require("fix the phase of");
    }

    double output(String name) {
        return checked(CoolPropApi.keyedOutput(handle, key(name), error, message, length));
    }

    /** Gives the ratio of the two phases' densities after a flash. It is 1 where the flash found one phase twice. */
    double densityRatio() {
        return checked(CoolPropApi.saturatedLiquidKeyedOutput(handle, key("Dmolar"), error, message, length))
                / checked(CoolPropApi.saturatedVaporKeyedOutput(handle, key("Dmolar"), error, message, length));
    }

    private double checked(double value) {
        return failed() || !Double.isFinite(value) ? Double.NaN : value;
    }

    List<String> components() {
        byte[] names = new byte[MESSAGE_BYTES];
        CoolPropApi.fluidNames(handle, names, error, message, length);
        require("name the components of");
        return List.of(Native.toString(names, "UTF-8").split("[,&]", -1));
    }

    double[] moleFractions() {
        double[] fractions = new double[MOST_COMPONENTS];
        Memory count = new Memory(8);
        CoolPropApi.getMoleFractions(handle, fractions, new NativeLong(MOST_COMPONENTS), count, error, message, length);
        return Arrays.copyOf(fractions, failed() ? 0 : count.getNativeLong(0).intValue());
    }

    /** Traces the envelope. CoolProp then starts its flashes from it, without which they fail near the top. */
    Envelope envelope() {
        CoolPropApi.buildPhaseEnvelope(handle, "none", error, message, length);
        double[][] data = new double[4][MOST_POINTS];
        Memory points = new Memory(8);
        if (!failed()) {
            CoolPropApi.phaseEnvelope(
                    handle,
                    new NativeLong(MOST_POINTS),
                    new NativeLong(MOST_COMPONENTS),
                    data[0],
                    data[1],
                    data[2],
                    data[3],
                    new double[MOST_POINTS * MOST_COMPONENTS],
                    new double[MOST_POINTS * MOST_COMPONENTS],
                    points,
                    new Memory(8),
                    error,
                    message,
                    length);
        }
        int n = failed() ? 0 : points.getNativeLong(0).intValue();
        return new Envelope(
                Arrays.copyOf(data[0], n),
                Arrays.copyOf(data[1], n),
                IntStream.range(0, n)
                        .mapToDouble(i -> Math.log(data[3][i] / data[2][i]))
                        .toArray());
    }
}
