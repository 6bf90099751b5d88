package org.isolab.fuzz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.isolab.compress.model.Compressed;
import org.isolab.compress.model.Isoq;
import org.isolab.files.FileException;
import org.isolab.language.Program;
import org.isolab.language.SceneException;

/** An .isoq file, as it is and with its length and checksum put right, so that its body is reached. */
final class IsoqTarget implements Target {
    private static final int LENGTH_AT = 4;
    private static final int SHORTEST = 12;

    @Override
    public boolean read(byte[] input) throws IOException {
        return decodes(input) || (input.length >= SHORTEST && decodes(sealed(input)));
    }

    private static byte[] sealed(byte[] input) {
        ByteBuffer file = ByteBuffer.wrap(input.clone());
        file.putInt(LENGTH_AT, input[LENGTH_AT] << 24 | input.length);
        var sum = new CRC32();
        sum.update(file.array(), 0, input.length - Integer.BYTES);
        return file.putInt(input.length - Integer.BYTES, (int) sum.getValue()).array();
    }

    private static boolean decodes(byte[] file) throws IOException {
        Compressed read;
        try {
            read = Isoq.decode("a.isoq", file);
        } catch (FileException refusal) {
            return false;
        }
        String scene = read.sceneText();
        Target.require(
                Isoq.decode("b.isoq", Isoq.encode(read)).sceneText().equals(scene), "the same once written again");
        try {
            Program.parse(scene).samplers().forEach(field -> field.valueAt(0.3, -0.7, 1.1));
            return true;
        } catch (SceneException pastALimit) {
            return false;
        }
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        return List.of(Target.resource("compress/version1.isoq"));
    }
}
