// crypto.constants. The lists of ciphers depend on how Node was built.

cryptoConstants = {
  __proto__: null,
  SSL_OP_ALL: 2147485776, // enumerable constant
  SSL_OP_ALLOW_NO_DHE_KEX: 1024, // enumerable constant
  SSL_OP_ALLOW_UNSAFE_LEGACY_RENEGOTIATION: 262144, // enumerable constant
  SSL_OP_CIPHER_SERVER_PREFERENCE: 4194304, // enumerable constant
  SSL_OP_CISCO_ANYCONNECT: 32768, // enumerable constant
  SSL_OP_COOKIE_EXCHANGE: 8192, // enumerable constant
  SSL_OP_CRYPTOPRO_TLSEXT_BUG: 2147483648, // enumerable constant
  SSL_OP_DONT_INSERT_EMPTY_FRAGMENTS: 2048, // enumerable constant
  SSL_OP_LEGACY_SERVER_CONNECT: 4, // enumerable constant
  SSL_OP_NO_COMPRESSION: 131072, // enumerable constant
  SSL_OP_NO_ENCRYPT_THEN_MAC: 524288, // enumerable constant
  SSL_OP_NO_QUERY_MTU: 4096, // enumerable constant
  SSL_OP_NO_RENEGOTIATION: 1073741824, // enumerable constant
  SSL_OP_NO_SESSION_RESUMPTION_ON_RENEGOTIATION: 65536, // enumerable constant
  SSL_OP_NO_SSLv2: 0, // enumerable constant
  SSL_OP_NO_SSLv3: 33554432, // enumerable constant
  SSL_OP_NO_TICKET: 16384, // enumerable constant
  SSL_OP_NO_TLSv1: 67108864, // enumerable constant
  SSL_OP_NO_TLSv1_1: 268435456, // enumerable constant
  SSL_OP_NO_TLSv1_2: 134217728, // enumerable constant
  SSL_OP_NO_TLSv1_3: 536870912, // enumerable constant
  SSL_OP_PRIORITIZE_CHACHA: 2097152, // enumerable constant
  SSL_OP_TLS_ROLLBACK_BUG: 8388608, // enumerable constant
  ENGINE_METHOD_RSA: 1, // enumerable constant
  ENGINE_METHOD_DSA: 2, // enumerable constant
  ENGINE_METHOD_DH: 4, // enumerable constant
  ENGINE_METHOD_RAND: 8, // enumerable constant
  ENGINE_METHOD_EC: 2048, // enumerable constant
  ENGINE_METHOD_CIPHERS: 64, // enumerable constant
  ENGINE_METHOD_DIGESTS: 128, // enumerable constant
  ENGINE_METHOD_PKEY_METHS: 512, // enumerable constant
  ENGINE_METHOD_PKEY_ASN1_METHS: 1024, // enumerable constant
  ENGINE_METHOD_ALL: 65535, // enumerable constant
  ENGINE_METHOD_NONE: 0, // enumerable constant
  DH_CHECK_P_NOT_SAFE_PRIME: 2, // enumerable constant
  DH_CHECK_P_NOT_PRIME: 1, // enumerable constant
  DH_UNABLE_TO_CHECK_GENERATOR: 4, // enumerable constant
  DH_NOT_SUITABLE_GENERATOR: 8, // enumerable constant
  RSA_PKCS1_PADDING: 1, // enumerable constant
  RSA_NO_PADDING: 3, // enumerable constant
  RSA_PKCS1_OAEP_PADDING: 4, // enumerable constant
  RSA_X931_PADDING: 5, // enumerable constant
  RSA_PKCS1_PSS_PADDING: 6, // enumerable constant
  RSA_PSS_SALTLEN_DIGEST: -1, // enumerable constant
  RSA_PSS_SALTLEN_MAX_SIGN: -2, // enumerable constant
  RSA_PSS_SALTLEN_AUTO: -2, // enumerable constant
  TLS1_VERSION: 769, // enumerable constant
  TLS1_1_VERSION: 770, // enumerable constant
  TLS1_2_VERSION: 771, // enumerable constant
  TLS1_3_VERSION: 772, // enumerable constant
  POINT_CONVERSION_COMPRESSED: 2, // enumerable constant
  POINT_CONVERSION_UNCOMPRESSED: 4, // enumerable constant
  POINT_CONVERSION_HYBRID: 6, // enumerable constant
  $absent: `OPENSSL_VERSION_NUMBER defaultCoreCipherList defaultCipherList`,
};
