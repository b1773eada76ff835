package io.lightnet.internal.input.format;

import io.lightnet.internal.input.text.InputFile;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.SeekableInputStream;

/**
 * A file as Parquet's library takes it. Its own class goes through checksum files, which a colon in
 * the name breaks.
 */
record ParquetFile(InputFile file, Configuration hadoop)
    implements org.apache.parquet.io.InputFile {
  @Override
  public long getLength() {
    return file.length();
  }

  @Override
  public SeekableInputStream newStream() throws IOException {
    return HadoopStreams.wrap(InputFile.fileSystem(file.path(), hadoop).open(file.path()));
  }

  @Override
  public String toString() {
    return file.label();
  }
}
