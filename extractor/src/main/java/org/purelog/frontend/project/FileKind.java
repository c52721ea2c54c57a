package org.purelog.frontend.project;

import java.nio.file.Path;
import java.util.Locale;

/** What a file holds, as far as its name tells. */
public enum FileKind {
  /** JavaScript, with or without JSX. */
  JAVASCRIPT,
  TYPESCRIPT,
  /** TypeScript's declarations, which hold no code. */
  DECLARATIONS,
  JSON,
  STYLE_SHEET,
  /** An image, a font, a sound or a film. */
  MEDIA,
  /** Code in a language that Purelog does not read. */
  FOREIGN,
  NATIVE,
  OTHER;

  public static FileKind of(Path path) {
    return of(String.valueOf(path.getFileName()));
  }

  /** The kind for a file's name, or for a specifier that ends in one. */
  public static FileKind of(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1);
    return switch (extension) {
      case "js", "mjs", "cjs", "jsx" -> JAVASCRIPT;
      case "ts", "mts", "cts" -> declares(name.substring(0, dot)) ? DECLARATIONS : TYPESCRIPT;
      case "tsx" -> TYPESCRIPT;
      case "json" -> JSON;
      case "node", "wasm" -> NATIVE;
      case "vue", "svelte", "astro", "marko", "gjs", "gts", "coffee", "elm", "res" -> FOREIGN;
      default -> ofAsset(extension.toLowerCase(Locale.ROOT));
    };
  }

  /** Whether Purelog analyses such a file when it finds one in a directory. */
  public boolean isCode() {
    return this == JAVASCRIPT || this == TYPESCRIPT;
  }

  /** Whether a bundler gives names or an address for such a file, and runs none of it. */
  public boolean isAsset() {
    return this == STYLE_SHEET || this == MEDIA;
  }

  /** The declarations of {@code a.css} stand in {@code a.d.css.ts}. */
  private static boolean declares(String stem) {
    int mark = stem.lastIndexOf(".d.");
    FileKind declared = mark < 0 ? OTHER : of(stem);
    return stem.endsWith(".d") || declared.isAsset() || declared == JSON;
  }

  private static FileKind ofAsset(String extension) {
    return switch (extension) {
      case "css", "scss", "sass", "less", "styl", "pcss" -> STYLE_SHEET;
      case "png", "jpg", "jpeg", "gif", "svg", "webp", "avif", "ico", "bmp", "apng" -> MEDIA;
      case "woff", "woff2", "ttf", "otf", "eot", "pdf" -> MEDIA;
      case "mp3", "wav", "ogg", "flac", "aac", "m4a", "mp4", "webm", "mov" -> MEDIA;
      default -> OTHER;
    };
  }
}
