package io.lightnet.internal.output;

import java.io.OutputStream;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** An open stream as the file that Parquet's writer asks for. */
public record ParquetStream(OutputStream out) implements OutputFile {
  @Override
  public PositionOutputStream create(long blockSize) {
    CountingOutputStream counted = new CountingOutputStream(out);
    return new DelegatingPositionOutputStream(counted) {
      @Override
      public long getPos() {
        return counted.getByteCount();
      }
    };
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSize) {
    return create(blockSize);
  }

  @Override
  public boolean supportsBlockSize() {
    return false;
  }

  @Override
  public long defaultBlockSize() {
    return 0;
  }
}
