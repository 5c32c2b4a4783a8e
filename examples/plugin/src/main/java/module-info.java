import org.example.cepstrum.CepstralBasis;
import org.example.cepstrum.GershgorinStarts;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;

/** A qteig plugin. The files under META-INF/services say the same for the class path. */
module org.example.cepstrum {
  requires org.qteig.api;

  provides BasisProvider with
      CepstralBasis;
  provides InitialGuessProvider with
      GershgorinStarts;
}
