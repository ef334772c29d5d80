// A product of very unequal lengths recurses once for each term.
// In 1.72, this prints `StackOverflowError`.
import org.bouncycastle.pqc.legacy.math.linearalgebra.*;

class UnequalProduct {
  public static void main(String[] arguments) {
    GF2mField k = new GF2mField(2, 7);
    int[] ones = new int[20000];
    java.util.Arrays.fill(ones, 1);
    new PolynomialGF2mSmallM(k, ones).multiply(new PolynomialGF2mSmallM(k, new int[] {1, 1}));
  }
}
