import java.io.IOException;
import java.nio.file.Path;
import org.pifit.fluid.ShippedTables;

/** Makes the shipped saturation tables anew from CoolProp's library. docs/properties.md has the command. */
public final class GenerateTables {
    private GenerateTables() {}

    public static void main(String[] args) throws IOException {
        ShippedTables.generate(Path.of("src/main/resources/org/pifit/fluids"), System.out::println);
        ShippedTables.generateVapours(Path.of("src/main/resources/org/pifit/fluids"));
    }
}
