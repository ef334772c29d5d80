// The loop discards each square, and reads only w bits of the exponent. In GF(8), z^2 is not z.
// In 1.72, this prints `true`.
import java.math.BigInteger;
import java.security.SecureRandom;
import org.bouncycastle.pqc.legacy.math.linearalgebra.*;

class Power {
  public static void main(String[] arguments) {
    GF2Polynomial m = new GF2Polynomial(4, BigInteger.valueOf(11));
    GF2nPolynomialField k = new GF2nPolynomialField(3, new SecureRandom(), m);
    GF2nPolynomialElement z = new GF2nPolynomialElement(k, new GF2Polynomial(3, BigInteger.TWO));
    System.out.println(z.power(2).equals(z));
  }
}
