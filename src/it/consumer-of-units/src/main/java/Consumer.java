import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.syntax.Translator;
import io.github.tsmlcheck.unit.ucum.Quantity;

/** Uses each of the unit packages. */
final class Consumer {
    public static void main(String[] arguments) {
        System.out.println(Quantity.of(12.5, "[ft_i]").to("m"));
        System.out.println(UnitAdvisor.read("mg/L N"));
        System.out.println(Translator.translate("W.m**-2", "vounits", "ucum"));
    }
}
