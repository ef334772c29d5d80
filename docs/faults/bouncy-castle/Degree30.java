// There are irreducibles of degree 30.
// In 1.72 and 1.80, this prints `0`.
import org.bouncycastle.pqc.legacy.math.linearalgebra.*;

class Degree30 {
  public static void main(String[] arguments) {
    System.out.println(PolynomialRingGF2.getIrreduciblePolynomial(30));
  }
}
