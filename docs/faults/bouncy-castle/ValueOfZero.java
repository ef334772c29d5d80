// The zero polynomial has the value 0.
// In 1.72, this prints `ArrayIndexOutOfBoundsException`.
import org.bouncycastle.pqc.legacy.math.linearalgebra.*;

class ValueOfZero {
  public static void main(String[] arguments) {
    new PolynomialGF2mSmallM(new GF2mField(2, 7)).evaluateAt(1);
  }
}
