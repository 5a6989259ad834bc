package org.pifit.fluid;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.pifit.base.Fault;
import org.pifit.base.InputException;

/** CoolProp's C functions, by JNA direct mapping. A C long is 32 bits on Windows, hence NativeLong. */
final class CoolPropApi {
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "parameterIndex",
            "get_param_index",
            "inputPairIndex",
            "get_input_pair_index",
            "globalText",
            "get_global_param_string",
            "fluidText",
            "get_fluid_param_string",
            "debugLevel",
            "set_debug_level",
            "setDepartureFunctions",
            "set_departure_functions",
            "phaseEnvelope",
            "AbstractState_get_phase_envelope_data_checkedMemory");
    private static boolean loaded;

    private CoolPropApi() {}

    /** Loads the library and its fluids, which takes about a second and must happen on one thread. */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        String chosen = Objects.requireNonNullElse(System.getenv("PIFIT_COOLPROP"), "");
        try {
            if (Platform.isLinux()) {
                // An older libstdc++ leaves std::cout unbuilt, and the JVM dies when CoolProp first prints.
                NativeLibrary.getInstance("libstdc++.so.6")
                        .getFunction("_ZNSt8ios_base4InitC1Ev")
                        .invokeVoid(new Object[] {new Memory(16)});
            }
            File file = chosen.isEmpty() ? bundled() : new File(chosen);
            FunctionMapper names = (library, method) -> OTHER_NAMES.getOrDefault(
                    method.getName(),
                    "AbstractState_"
                            + method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT));
            Native.register(
                    CoolPropApi.class,
                    NativeLibrary.getInstance(file.getAbsolutePath(), Map.of(Library.OPTION_FUNCTION_MAPPER, names)));

        } catch (IOException | LinkageError e) {
            throw new InputException(Fault.NO_COOLPROP.with(chosen.isEmpty(), chosen), e);
        }
        loaded = true;
        global("FluidsList");
    }

    /** The archive has every platform's library beside its jar, which itself holds that of the machine that built it. */
    private static File bundled() throws IOException {
        Path jar = Path.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1)[0])
                .toAbsolutePath();
        Path beside = jar.resolveSibling("coolprop")
                .resolve(Platform.RESOURCE_PREFIX)
                .resolve(System.mapLibraryName("CoolProp"));
        return jar.endsWith("pifit.jar") && Files.isRegularFile(beside) ? beside.toFile() : unpacked();
    }

    /** Windows cannot delete a library that is loaded, so one copy is kept in the cache, and none is left for each run. */
    private static File unpacked() throws IOException {
        String name = Platform.RESOURCE_PREFIX + "/" + System.mapLibraryName("CoolProp");
        byte[] library;
        try (InputStream in = CoolPropApi.class.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            library = in.readAllBytes();
        }
        Path kept = Mixtures.cacheFolder()
                .resolve("coolprop-" + Fluids.tableVersion())
                .resolve(name);
        try {
            if (!Files.isRegularFile(kept) || !Arrays.equals(Files.readAllBytes(kept), library)) {
                Path aside = Files.createTempFile(Files.createDirectories(kept.getParent()), "new", "");
                try {
                    Files.move(Files.write(aside, library), kept, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(aside);
                }
            }
            // A cache may lie on a disk from which no code can be run.
            NativeLibrary.getInstance(kept.toAbsolutePath().toString());
            return kept.toFile();
        } catch (IOException | UnsatisfiedLinkError noCache) {
            File temporary = Native.extractFromResourcePath("CoolProp", CoolPropApi.class.getClassLoader());
            if (temporary.getName().startsWith("jna")) {
                temporary.deleteOnExit();
            }
            return temporary;
        }
    }

    static String global(String key) {
        load();
        byte[] text = new byte[1 << 16];
        globalText(key, text, text.length);
        return Native.toString(text, "UTF-8");
    }

    static String ofFluid(String fluid, String key) {
        load();
        byte[] text = new byte[1 << 12];
        fluidText(fluid, key, text, text.length);
        return Native.toString(text, "UTF-8");
    }

    /** A newer library refuses a pair that it has already, and then its own is used. */
    static void addPairs(String text) {
        load();
        setDepartureFunctions(text, new Memory(8), new Memory(2000), new NativeLong(2000));
    }

    static native void setDepartureFunctions(String text, Pointer error, Pointer message, NativeLong length);

    static native NativeLong parameterIndex(String name);

    static native NativeLong inputPairIndex(String name);

    static native NativeLong globalText(String key, byte[] text, int length);

    static native NativeLong fluidText(String fluid, String key, byte[] text, int length);

    static native void debugLevel(int level);

    static native NativeLong factory(String backend, String fluids, Pointer error, Pointer message, NativeLong length);

    static native void free(NativeLong handle, Pointer error, Pointer message, NativeLong length);

    static native void fluidNames(NativeLong handle, byte[] names, Pointer error, Pointer message, NativeLong length);

    static native void setFractions(
            NativeLong handle, double[] fractions, NativeLong count, Pointer error, Pointer message, NativeLong length);

    static native void getMoleFractions(
            NativeLong handle,
            double[] fractions,
            NativeLong most,
            Pointer count,
            Pointer error,
            Pointer message,
            NativeLong length);

    static native void specifyPhase(NativeLong handle, String phase, Pointer error, Pointer message, NativeLong length);

    static native void update(
            NativeLong handle,
            NativeLong pair,
            double first,
            double second,
            Pointer error,
            Pointer message,
            NativeLong length);

    static native double keyedOutput(
            NativeLong handle, NativeLong key, Pointer error, Pointer message, NativeLong length);

    static native double saturatedLiquidKeyedOutput(
            NativeLong handle, NativeLong key, Pointer error, Pointer message, NativeLong length);

    static native double saturatedVaporKeyedOutput(
            NativeLong handle, NativeLong key, Pointer error, Pointer message, NativeLong length);

    static native void buildPhaseEnvelope(
            NativeLong handle, String level, Pointer error, Pointer message, NativeLong length);

    static native void phaseEnvelope(
            NativeLong handle,
            NativeLong mostPoints,
            NativeLong mostComponents,
            double[] t,
            double[] p,
            double[] vapourDensity,
            double[] liquidDensity,
            double[] x,
            double[] y,
            Pointer points,
            Pointer components,
            Pointer error,
            Pointer message,
            NativeLong length);
}
