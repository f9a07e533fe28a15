package dev.cnflens.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** How a file is packed. Its first bytes tell, whatever its name. */
enum Compression {
  NONE,
  GZIP,
  XZ,
  BZIP2;

  /** The bytes that {@link #of} needs. */
  static final int MAGIC_LENGTH = 6;

  static Compression of(byte[] head) {
    String magic = new String(head, StandardCharsets.ISO_8859_1);
    if (magic.startsWith("\u001f\u008b")) {
      return GZIP;
    }
    if (magic.startsWith("\u00fd7zXZ")) {
      return XZ;
    }
    return magic.startsWith("BZh") && magic.length() > 4 && Character.isDigit(magic.charAt(3))
        ? BZIP2
        : NONE;
  }

  InputStream unpack(InputStream packed) throws IOException {
    return this == NONE ? packed : Codecs.unpack(this, packed);
  }

  OutputStream pack(OutputStream packed) throws IOException {
    return this == NONE ? packed : Codecs.pack(this, packed);
  }

  /** Apart, so that reading a plain file loads none of the libraries. */
  private static final class Codecs {
    /** Each reads on through concatenated streams, as parallel compressors write them. */
    static InputStream unpack(Compression compression, InputStream in) throws IOException {
      return switch (compression) {
        case NONE -> in;
        case GZIP ->
            GzipCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .get();
        case XZ -> new XZInputStream(in);
        case BZIP2 -> new BZip2CompressorInputStream(in, true);
      };
    }

    static OutputStream pack(Compression compression, OutputStream out) throws IOException {
      return switch (compression) {
        case NONE -> out;
        case GZIP -> new GZIPOutputStream(out);
        case XZ -> new XZOutputStream(out, new LZMA2Options());
        case BZIP2 -> new BZip2CompressorOutputStream(out);
      };
    }
  }
}
